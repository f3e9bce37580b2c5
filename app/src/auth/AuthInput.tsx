import { CodeEditor } from "../ui/code/CodeEditor";
import { Checkbox, Field, SecretInput, Select, ValueInput, type ValueProps } from "../ui/inputs";
import { KeyInput } from "../ui/KeyInput";
import type { AuthField } from "./schemes/scheme";

interface AuthInputProps {
  field: AuthField;
  value: string | boolean;
  onChange: (value: string | boolean) => void;
}

export function AuthInput({ field, value, onChange }: AuthInputProps) {
  const { kind, label, placeholder } = field;
  if (kind === "checkbox") {
    return <Checkbox label={label} checked={value === true} onChange={onChange} />;
  }
  if (kind === "json") {
    return (
      <div className="field auth-json">
        <span aria-hidden>{label}</span>
        <CodeEditor label={label} language="json" value={String(value)} onChange={onChange} />
        {placeholder && <span className="hint">{placeholder}</span>}
      </div>
    );
  }
  return (
    <Field label={label}>{(id) => <Control id={id} field={field} value={String(value)} onChange={onChange} />}</Field>
  );
}

function Control({ field: { kind, choices, placeholder }, ...props }: ValueProps & { field: AuthField }) {
  if (choices) {
    // An import or another client may have put a variable or another spelling there.
    const listed = choices.some(({ value }) => value === props.value);
    return <Select options={listed ? choices : [...choices, { value: props.value, name: props.value }]} {...props} />;
  }
  if (kind === "key") {
    return <KeyInput placeholder={placeholder} {...props} />;
  }
  const Input = kind === "secret" ? SecretInput : ValueInput;
  return <Input placeholder={placeholder} {...props} />;
}
