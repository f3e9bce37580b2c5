export const VERBATIM = { spellCheck: false, autoComplete: "off", autoCapitalize: "off", autoCorrect: "off" } as const;

export interface ValueProps {
  id?: string;
  "aria-label"?: string;
  placeholder?: string;
  value: string;
  onChange: (value: string) => void;
}
