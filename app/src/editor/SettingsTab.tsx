import type { SendSettings } from "../api/types";
import { Checkbox, Field, TextInput } from "../ui/inputs";
import type { SectionProps } from "./section";

export function SettingsTab({ request: { settings }, edit }: SectionProps) {
  const change = (patch: Partial<SendSettings>) => edit({ settings: { ...settings, ...patch } });
  return (
    <div className="form">
      <Field label="Time-out (ms)">
        {(id) => (
          <TextInput
            id={id}
            className="timeout-input code"
            inputMode="numeric"
            maxLength={9}
            placeholder="No limit"
            value={settings.timeoutMs === 0 ? "" : String(settings.timeoutMs)}
            onChange={(text) => change({ timeoutMs: Number(text.replace(/\D/g, "")) })}
          />
        )}
      </Field>
      <Checkbox
        label="Follow redirects"
        checked={settings.followRedirects}
        onChange={(followRedirects) => change({ followRedirects })}
      />
      <Checkbox
        label="Verify TLS certificates"
        checked={settings.verifyTls}
        onChange={(verifyTls) => change({ verifyTls })}
      />
    </div>
  );
}
