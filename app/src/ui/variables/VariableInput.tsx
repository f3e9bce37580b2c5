import "./variables.css";
import {
  type ChangeEvent,
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  use,
  useLayoutEffect,
  useRef,
} from "react";
import { type ValueProps, VERBATIM } from "../field";
import { Mirror } from "./Mirror";
import { isOnlyReferences, referenceAt, referencesIn } from "./references";
import { isDefinable, ScopeContext } from "./scope";
import { type TextField, useSuggestions } from "./useSuggestions";
import { type Spot, useVariableCard } from "./VariableCard";

/** A longer text would take longer to lay out twice than a key may take. */
const MOST_MARKED_CHARACTERS = 20_000;
const MOST_LINES_SHOWN = 5;
const KEY_LINES = 4;

export interface VariableInputProps extends ValueProps {
  /** `value` looks like a line but keeps line breaks, which Shift+Enter adds. `key` is a box that wraps. */
  shape?: "line" | "value" | "key";
  /** Hides the text, unless it only names variables. Not for the shape `value`. */
  masked?: boolean;
  /** Common texts for the whole field. */
  choices?: readonly string[];
  autoFocus?: boolean;
  readOnly?: boolean;
  onPaste?: (event: ClipboardEvent) => void;
}

/** A native field that marks, explains and completes `{{variables}}`. */
export function VariableInput({ shape = "line", masked = false, choices, onChange, ...rest }: VariableInputProps) {
  const { value } = rest;
  const scope = use(ScopeContext);
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const suggestions = useSuggestions(scope, choices);
  const { card, cardId, show, point } = useVariableCard(scope);
  const hidden = masked && !isOnlyReferences(value);
  const references = scope && !hidden && value.length <= MOST_MARKED_CHARACTERS ? referencesIn(value) : [];

  function followScroll() {
    if (field.current && mirror.current) {
      mirror.current.style.translate = `${-field.current.scrollLeft}px ${-field.current.scrollTop}px`;
    }
  }

  // Only the field with the focus scrolls, and asking a hundred others would lay the page out a hundred times.
  useLayoutEffect(() => {
    if (document.activeElement === field.current) {
      followScroll();
    }
  });

  function spots(): Spot[] {
    return Array.from(mirror.current?.querySelectorAll<HTMLElement>("[data-variable]") ?? [], (mark) => ({
      name: mark.dataset.variable ?? "",
      anchor: mark.getBoundingClientRect(),
    }));
  }

  function explainAtCaret({ currentTarget: { selectionStart, selectionEnd } }: { currentTarget: TextField }) {
    followScroll();
    const caret = selectionStart === selectionEnd ? (selectionStart ?? 0) : 0;
    const index = references.findIndex(({ from, to }) => from < caret && caret < to);
    show(index < 0 ? null : (spots()[index] ?? null));
  }

  function explainAtPointer({ clientX: x, clientY: y, buttons }: MouseEvent) {
    const isUnder = ({ anchor }: Spot) =>
      anchor.left <= x && x <= anchor.right && anchor.top <= y && y <= anchor.bottom;
    point((buttons === 0 && spots().find(isUnder)) || null);
  }

  function handleKey(event: KeyboardEvent<TextField>) {
    if (event.nativeEvent.isComposing) {
      return;
    }
    const enter = event.key === "Enter" && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (suggestions.handleKey(event) || (enter && (event.altKey || shape === "value"))) {
      event.preventDefault();
    }
    const reference = enter && event.altKey && !hidden && referenceAt(value, event.currentTarget.selectionStart ?? 0);
    if (reference && scope && isDefinable(scope.describe(reference.name))) {
      scope.define(reference.name);
    }
  }

  const props = {
    ...VERBATIM,
    ...suggestions.aria,
    ...rest,
    ref: field,
    "aria-describedby": cardId,
    onChange({ target }: ChangeEvent<TextField>) {
      onChange(target.value);
      suggestions.suggest(target);
    },
    onBlur() {
      suggestions.close();
      show(null);
    },
    onKeyDown: handleKey,
    onSelect: explainAtCaret,
    onScroll: followScroll,
    onMouseDown: suggestions.close,
    onMouseMove: explainAtPointer,
    onMouseLeave: () => point(null),
  };

  return (
    <div className="variable-input" data-shape={shape}>
      {shape === "line" && <input className="input code" type={hidden ? "password" : "text"} {...props} />}
      {shape === "value" && (
        <textarea
          className="input input-value code"
          rows={value.split("\n", MOST_LINES_SHOWN).length}
          wrap="off"
          {...props}
        />
      )}
      {shape === "key" && (
        <textarea className="input input-key code" rows={KEY_LINES} data-masked={hidden && value !== ""} {...props} />
      )}
      {scope && references.length > 0 && <Mirror ref={mirror} text={value} references={references} scope={scope} />}
      {suggestions.list ?? card}
    </div>
  );
}
