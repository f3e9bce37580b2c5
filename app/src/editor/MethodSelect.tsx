import { useState } from "react";
import { Select, TextInput } from "../ui/inputs";

const COMMON_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
const OTHER = { value: "", name: "Other…" };

export function MethodSelect({ method, onChange }: { method: string; onChange: (method: string) => void }) {
  const [typed, setTyped] = useState<string | null>(null);

  function type(text: string) {
    setTyped(text);
    if (text.trim() !== "") {
      onChange(text.trim());
    }
  }

  if (typed !== null) {
    return (
      <TextInput
        className="method method-select"
        aria-label="Method"
        placeholder={method}
        autoFocus
        value={typed}
        onChange={type}
        onBlur={() => setTyped(null)}
      />
    );
  }
  const methods = [...new Set([...COMMON_METHODS, method])];
  return (
    <Select
      className="method method-select"
      aria-label="Method"
      data-method={method}
      options={[...methods.map((name) => ({ value: name, name })), OTHER]}
      value={method}
      onChange={(chosen) => (chosen === OTHER.value ? setTyped("") : onChange(chosen))}
    />
  );
}
