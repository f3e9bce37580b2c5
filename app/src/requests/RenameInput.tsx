import { type KeyboardEvent, useRef, useState } from "react";
import { TextInput } from "../ui/inputs";

interface RenameInputProps {
  name: string;
  /** Called once, with the new name, or with null if there is none. */
  onEnd: (name: string | null) => void;
}

/** Stands in for a row of the tree. Enter or leaving keeps the name, and Escape drops it. */
export function RenameInput({ name, onEnd }: RenameInputProps) {
  const [original] = useState(name);
  const [typed, setTyped] = useState(name);
  const dropped = useRef(false);

  function leaveOnKey(event: KeyboardEvent) {
    if ((event.key === "Enter" || event.key === "Escape") && !event.nativeEvent.isComposing) {
      event.preventDefault();
      dropped.current = event.key === "Escape";
      event.currentTarget.closest<HTMLElement>('[role="treeitem"]')?.focus();
    }
  }

  return (
    <TextInput
      aria-label="New name"
      autoFocus
      value={typed}
      onChange={setTyped}
      onFocus={(event) => event.target.select()}
      onBlur={() => onEnd(dropped.current || typed === original ? null : typed)}
      onKeyDown={leaveOnKey}
    />
  );
}
