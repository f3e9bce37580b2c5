import type { ModelChoice, ModelSetup, SavedModel } from "../api/types";
import { Button } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { keepsKey } from "./choice";
import { Setting } from "./Setting";

interface KeySettingProps {
  choice: ModelChoice;
  saved: SavedModel;
  setup: ModelSetup;
  /** Undefined leaves the saved key as it is, and empty text removes it. */
  onChange: (apiKey: string | undefined) => void;
}

export function KeySetting({ choice, saved, setup, onChange }: KeySettingProps) {
  const defaults = setup.providers.find(({ provider }) => provider === choice.provider);
  const inEnvironment = Boolean(defaults?.hasKey) && ["", defaults?.url].includes(choice.url.trim());
  const fixed = inEnvironment && setup.fixed.hasKey;
  const kept = keepsKey(choice, saved) && choice.apiKey === undefined;

  function note(): string {
    if (kept) {
      return "A key is saved for this URL. Type another to replace it.";
    }
    if (choice.apiKey) {
      return "It is stored encrypted, goes to this URL alone, and is never shown again.";
    }
    if (inEnvironment) {
      return "The key in the provider's own variable is used, unless you type one.";
    }
    if (choice.apiKey === "") {
      return "Saving removes the saved key.";
    }
    const isForAnother = defaults?.hasKey || (saved.hasKey && saved.provider === choice.provider);
    return isForAnother ? "The key that Dashbot has is for another URL, and is not sent to this one." : "";
  }

  return (
    <Setting label="API key" fixedBy={fixed && "DASHBOT_API_KEY"} note={!fixed && note()}>
      {(control) => (
        <>
          <TextInput
            {...control}
            type="password"
            className="code"
            autoComplete="new-password"
            placeholder={kept || inEnvironment ? "••••••••" : ""}
            value={choice.apiKey ?? ""}
            onChange={(key) => onChange(key || undefined)}
          />
          {kept && !fixed && <Button onClick={() => onChange("")}>Remove</Button>}
        </>
      )}
    </Setting>
  );
}
