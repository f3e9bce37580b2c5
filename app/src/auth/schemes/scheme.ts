/** One line of an auth's form. */
export interface AuthField<Key = string> {
  key: Key;
  label: string;
  /** Plain text by default. `key` is a secret of many lines. */
  kind?: "secret" | "key" | "json" | "checkbox";
  placeholder?: string;
  choices?: { value: string; name: string }[];
  /** Whether it is rarely used, and so stands under "More options". */
  folded?: boolean;
}

export type FieldOf<T> = AuthField<Exclude<keyof T, "type">>;

export interface AuthScheme<T> {
  name: string;
  blank: T;
  /** The fields that matter with the choices made so far. The others keep their values. */
  fields(auth: T): FieldOf<T>[];
}

export const USERNAME = { key: "username", label: "User name" } as const;
export const PASSWORD = { key: "password", label: "Password", kind: "secret" } as const;
export const PEM_PLACEHOLDER = "-----BEGIN PRIVATE KEY-----";

export const HEADER_OR_QUERY = [
  { value: "header", name: "Header" },
  { value: "query", name: "Query" },
];

export function choicesOf(...values: string[]): { value: string; name: string }[] {
  return values.map((value) => ({ value, name: value }));
}
