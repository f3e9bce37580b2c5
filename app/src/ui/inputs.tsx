import "./inputs.css";
import { Eye, EyeOff } from "lucide-react";
import { type ComponentProps, type ReactNode, useId, useState } from "react";
import { IconButton } from "./Button";
import { type ValueProps, VERBATIM } from "./field";
import { VariableInput, type VariableInputProps } from "./variables/VariableInput";

export { type ValueProps, VERBATIM };

export function TextInput({
  onChange,
  className = "",
  ...rest
}: ValueProps & Omit<ComponentProps<"input">, "onChange">) {
  return (
    <input
      className={`input ${className}`}
      {...VERBATIM}
      {...rest}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Looks like a one-line input, but keeps the line breaks that an input would strip. Shift+Enter adds one. */
export function ValueInput(props: Omit<VariableInputProps, "shape" | "masked">) {
  return <VariableInput shape="value" {...props} />;
}

export function SecretInput(props: ValueProps) {
  const [revealed, setRevealed] = useState(false);
  return (
    <div className="secret">
      {revealed ? <ValueInput {...props} /> : <VariableInput masked {...props} />}
      <RevealButton revealed={revealed} onChange={setRevealed} />
    </div>
  );
}

interface RevealButtonProps {
  noun?: string;
  revealed: boolean;
  onChange: (revealed: boolean) => void;
}

export function RevealButton({ noun = "secret", revealed, onChange }: RevealButtonProps) {
  return (
    <IconButton
      icon={revealed ? EyeOff : Eye}
      label={`${revealed ? "Hide" : "Show"} ${noun}`}
      onClick={() => onChange(!revealed)}
    />
  );
}

interface SelectProps<T> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  options: readonly { value: T; name: string }[];
  value: T;
  onChange: (value: T) => void;
}

export function Select<T extends string>({ options, onChange, className = "", ...rest }: SelectProps<T>) {
  return (
    <select className={`input select ${className}`} {...rest} onChange={(event) => onChange(event.target.value as T)}>
      {options.map(({ value, name }) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** A label beside a control, which is to take the id that it is given. */
export function Field({ label, children }: { label: string; children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </div>
  );
}
