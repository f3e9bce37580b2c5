import { type KeyboardEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Select, TextInput } from "../ui/inputs";

const COMMON_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
/** Neither HTTP allows these in a method, nor does a variable need them. */
const NOT_IN_TOKEN = /[^\w!#$%&'*+.^`|~{}-]/g;
const OTHER = { value: "", name: "Other…" };

export function MethodSelect({ method, onChange }: { method: string; onChange: (method: string) => void }) {
  const [typed, setTyped] = useState<string | null>(null);
  const [former, setFormer] = useState(method);
  const select = useRef<HTMLSelectElement>(null);

  function choose(chosen: string) {
    if (chosen === OTHER.value) {
      setFormer(method);
      setTyped("");
    } else {
      onChange(chosen);
    }
  }

  function type(text: string) {
    const token = text.replace(NOT_IN_TOKEN, "");
    setTyped(token);
    onChange(token || former);
  }

  function endOnKey(event: KeyboardEvent) {
    if (event.key === "Escape") {
      onChange(former);
    }
    if (event.key === "Escape" || (event.key === "Enter" && !event.ctrlKey && !event.metaKey)) {
      event.preventDefault();
      flushSync(() => setTyped(null));
      select.current?.focus();
    }
  }

  if (typed !== null) {
    return (
      <TextInput
        className="method method-select"
        aria-label="Method"
        placeholder="PURGE"
        autoFocus
        value={typed}
        onChange={type}
        onKeyDown={endOnKey}
        onBlur={() => setTyped(null)}
      />
    );
  }
  const methods = [...new Set([...COMMON_METHODS, method])];
  return (
    <Select
      ref={select}
      title={method}
      className="method method-select"
      aria-label="Method"
      data-method={method}
      options={[...methods.map((name) => ({ value: name, name })), OTHER]}
      value={method}
      onChange={choose}
    />
  );
}
