import type { EditorView } from "@codemirror/view";
import { ChevronDown, ChevronUp } from "lucide-react";
import { type KeyboardEvent, type Ref, useCallback, useEffect, useState } from "react";
import { IconButton } from "../../ui/Button";
import { TextInput } from "../../ui/inputs";
import { useWork } from "../work/useWork";
import type { BodyDocument } from "./document";
import { findMatches, MOST_MATCHES, showMatches } from "./matches";

interface BodySearchProps {
  ref: Ref<HTMLInputElement>;
  /** The viewer with the body that it shows; null while there is none. */
  target: { view: EditorView; body: BodyDocument } | null;
}

export function BodySearch({ ref, target }: BodySearchProps) {
  const [query, setQuery] = useState("");
  const [steps, setSteps] = useState(0);
  const { data: matches } = useWork(
    useCallback(async (signal) => (target ? findMatches(target.body, query, signal) : []), [target, query]),
  );
  const count = matches?.length ?? 0;
  const current = count && ((steps % count) + count) % count;

  useEffect(() => {
    if (target && matches) {
      showMatches(target.view, matches, current);
    }
  }, [target, matches, current]);

  function search(text: string) {
    setQuery(text);
    setSteps(0);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter" && !event.ctrlKey && !event.metaKey) {
      setSteps(current + (event.shiftKey ? -1 : 1));
    } else if (event.key === "Escape") {
      search("");
      target?.view.focus();
    }
  }

  const position = `${(current + 1).toLocaleString()} of ${count.toLocaleString()}${count === MOST_MATCHES ? "+" : ""}`;
  return (
    <div className="body-search">
      <span className="hint" aria-live="polite">
        {query !== "" && target && matches && (count > 0 ? position : "No match")}
      </span>
      {query !== "" && (
        <>
          <IconButton
            icon={ChevronUp}
            label="Previous match"
            disabled={count === 0}
            onClick={() => setSteps(current - 1)}
          />
          <IconButton
            icon={ChevronDown}
            label="Next match"
            disabled={count === 0}
            onClick={() => setSteps(current + 1)}
          />
        </>
      )}
      <TextInput
        ref={ref}
        aria-label="Find in body"
        placeholder="Find"
        value={query}
        onChange={search}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
