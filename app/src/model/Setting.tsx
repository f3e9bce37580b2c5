import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Field } from "../ui/inputs";

interface SettingProps {
  label: string;
  /** The variable that has set it, if one has. */
  fixedBy: string | false;
  note?: ReactNode;
  children: (control: { id: string; disabled: boolean; "aria-describedby": string }) => ReactNode;
}

/** A field of the model's form, with a line about it below. */
export function Setting({ label, fixedBy, note, children }: SettingProps) {
  return (
    <Field label={label}>
      {(id) => (
        <>
          <div className="model-control">
            {children({ id, disabled: Boolean(fixedBy), "aria-describedby": `${id}-note` })}
          </div>
          <div id={`${id}-note`} className="model-note hint">
            {fixedBy && (
              <p className="model-fixed">
                <Lock aria-hidden />
                <span>
                  Fixed by <code>{fixedBy}</code>, or its flag, when Dashbot started.
                </span>
              </p>
            )}
            {note}
          </div>
        </>
      )}
    </Field>
  );
}
