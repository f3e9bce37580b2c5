import { useMutation } from "@tanstack/react-query";
import { type FormEvent, useState } from "react";
import type { Environment, Variable } from "../api/types";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Checkbox, Field, SecretInput, Select } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { VariableInput } from "../ui/variables/VariableInput";
import { GLOBAL_ENVIRONMENT, nameOf, setVariable, useEnvironmentsInForce } from "./environments";
import { definitionsIn } from "./missing";

const SECRET_NAME = /token|secret|passw|credential|key$/i;

interface VariableDialogProps {
  name: string;
  /** The environment that has it, or that should. */
  environmentId: string;
  onClose: () => void;
}

/** Gives one variable a value, without leaving the field that uses it. */
export function VariableDialog({ name, environmentId, onClose }: VariableDialogProps) {
  const environments = useEnvironmentsInForce(environmentId === GLOBAL_ENVIRONMENT ? undefined : environmentId) ?? [];
  const [chosenId, setChosenId] = useState(environmentId);
  const chosen = environments.find(({ id }) => id === chosenId);
  const [typed, setTyped] = useState<Partial<Variable>>({});
  const stored = definitionsIn(environments.filter(({ id }) => id === environmentId)).get(name);
  const { value, secret } = { value: "", secret: SECRET_NAME.test(name), ...stored, ...typed };
  const saving = useMutation({
    mutationFn: (environment: Environment) => setVariable(environment, { name, value, secret, enabled: true }),
    onSuccess: onClose,
  });

  function submit(event: FormEvent) {
    event.preventDefault();
    if (chosen) {
      saving.mutate(chosen);
    }
  }

  const change = (patch: Partial<Variable>) => setTyped({ ...typed, ...patch });
  return (
    <Dialog title={`{{${name}}}`} description="The active environment overrides Global." onClose={onClose}>
      <form onSubmit={submit}>
        <div className="form variable-form">
          <Field label="Value">
            {(id) => {
              const props = { id, value, autoFocus: true, onChange: (value: string) => change({ value }) };
              const shape = stored?.value.includes("\n") ? "value" : "line";
              return secret ? <SecretInput {...props} /> : <VariableInput shape={shape} {...props} />;
            }}
          </Field>
          <Field label="Environment">
            {(id) => (
              <Select
                id={id}
                options={environments.map((environment) => ({ value: environment.id, name: nameOf(environment) }))}
                value={chosenId}
                onChange={setChosenId}
              />
            )}
          </Field>
          <Checkbox label="Secret" checked={secret} onChange={(secret) => change({ secret })} />
          <ErrorNotice error={saving.error} />
        </div>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!chosen || saving.isPending}>
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
