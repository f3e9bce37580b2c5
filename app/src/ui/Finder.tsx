import "./overlay.css";
import "./finder.css";
import * as Radix from "@radix-ui/react-dialog";
import { Search, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { IconButton } from "./Button";
import { VERBATIM } from "./inputs";

interface Choice {
  key: string;
  content: ReactNode;
  run: () => void;
}

interface FinderProps {
  title: string;
  placeholder: string;
  query: string;
  maxLength?: number;
  onQuery: (query: string) => void;
  choices: Choice[];
  /** A line under the choices, which screen readers announce. */
  status: string;
  onClose: () => void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A dialog with a search box over a list. A choice runs once it has closed, so that it is free to move the focus. */
export function Finder({ title, placeholder, query, maxLength, onQuery, choices, status, onClose }: FinderProps) {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const [activeKey, setActiveKey] = useState<string>();
  const taken = useRef<Choice>(undefined);
  const listId = useId();
  const active = Math.max(
    0,
    choices.findIndex(({ key }) => key === activeKey),
  );

  function take(choice: Choice | undefined) {
    if (choice) {
      taken.current = choice;
      onClose();
    }
  }

  function handleKey(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing) {
      return;
    }
    if (step) {
      event.preventDefault();
      const next = (active + step + choices.length) % choices.length;
      setActiveKey(choices[next]?.key);
      document.getElementById(`${listId}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else if (event.key === "Enter") {
      event.preventDefault();
      take(choices[active]);
    }
  }

  function search(text: string) {
    setActiveKey(undefined);
    document.getElementById(listId)?.scrollTo(0, 0);
    onQuery(text);
  }

  function finish(event: Event) {
    event.preventDefault();
    opener?.focus({ preventScroll: true });
    taken.current?.run();
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content className="dialog dialog-medium" aria-describedby={undefined} onCloseAutoFocus={finish}>
          <Radix.Title className="visually-hidden">{title}</Radix.Title>
          <div className="finder-head">
            <Search aria-hidden />
            <input
              className="finder-input"
              role="combobox"
              aria-label={placeholder}
              aria-expanded={choices.length > 0}
              aria-controls={listId}
              aria-activedescendant={choices.length > 0 ? `${listId}-${active}` : undefined}
              placeholder={placeholder}
              maxLength={maxLength}
              {...VERBATIM}
              value={query}
              onChange={(event) => search(event.target.value)}
              onKeyDown={handleKey}
            />
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          <div id={listId} className="finder-list" role="listbox" aria-label="Results" hidden={choices.length === 0}>
            {choices.map((choice, index) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents: The search box has the keys.
              <div
                key={choice.key}
                id={`${listId}-${index}`}
                className="finder-choice"
                role="option"
                tabIndex={-1}
                aria-selected={index === active}
                onPointerMove={() => setActiveKey(choice.key)}
                onClick={() => take(choice)}
              >
                {choice.content}
              </div>
            ))}
          </div>
          <p className="finder-status hint" role="status">
            {status}
          </p>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
