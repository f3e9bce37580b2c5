import { type KeyboardEvent, useId, useState } from "react";
import { Floating } from "./Floating";
import type { VariableScope } from "./scope";
import { type Offer, offerChoices, offerVariables, type Suggestion } from "./suggesting";

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The list of completions under one field, which keeps the focus. */
export function useSuggestions(scope: VariableScope | null, choices: readonly string[] = []) {
  const id = useId();
  const [offer, setOffer] = useState<(Offer & { field: TextField; text: string }) | null>(null);
  const close = () => setOffer(null);

  function suggest(field: TextField) {
    const { value: text, selectionStart } = field;
    const found = (scope && offerVariables(text, selectionStart ?? 0, scope)) ?? offerChoices(text, choices);
    setOffer(found && { ...found, field, text });
  }

  function take({ insert }: Suggestion) {
    // The text may have changed from elsewhere since the offer.
    if (offer && offer.field.value === offer.text) {
      offer.field.setSelectionRange(offer.from, offer.to);
      // The only way to edit a field that its own undo history hears of.
      document.execCommand("insertText", false, insert);
    }
    close();
  }

  /** Whether the key was meant for the list. */
  function handleKey({ key, ctrlKey, metaKey, altKey, shiftKey, currentTarget }: KeyboardEvent<TextField>): boolean {
    const asksForChoices = key === "ArrowDown" && choices.length > 0 && !currentTarget.value.includes("\n");
    if ((key === " " && ctrlKey) || (!offer && asksForChoices)) {
      suggest(currentTarget);
      return true;
    }
    if (!offer || ctrlKey || metaKey || altKey || shiftKey) {
      return false;
    }
    const { active, suggestions } = offer;
    if (key === "ArrowDown" || key === "ArrowUp") {
      const next = key === "ArrowDown" ? active + 1 : Math.max(active, 0) - 1 + suggestions.length;
      setOffer({ ...offer, active: next % suggestions.length });
      return true;
    }
    const chosen = suggestions[active];
    if (chosen && (key === "Enter" || key === "Tab")) {
      take(chosen);
      return true;
    }
    if (["ArrowLeft", "ArrowRight", "Home", "End", "Enter", "Tab"].includes(key)) {
      close();
    }
    return false;
  }

  const list = offer && (
    <Floating
      id={id}
      className="suggestions"
      role="listbox"
      tabIndex={0}
      aria-label="Suggestions"
      anchor={offer.field.getBoundingClientRect()}
      onDismiss={close}
    >
      {offer.suggestions.map((suggestion, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: The field has the focus, and takes the keys.
        <div
          key={suggestion.label}
          ref={index === offer.active ? keepInSight : undefined}
          id={`${id}-${index}`}
          className="suggestion"
          role="option"
          tabIndex={-1}
          aria-selected={index === offer.active}
          onClick={() => take(suggestion)}
        >
          <span className="truncate">{suggestion.label}</span>{" "}
          <span className="hint truncate">{suggestion.detail}</span>
        </div>
      ))}
    </Floating>
  );

  const aria = {
    "aria-autocomplete": scope || choices.length > 0 ? ("list" as const) : undefined,
    "aria-controls": offer ? id : undefined,
    "aria-activedescendant": offer && offer.active >= 0 ? `${id}-${offer.active}` : undefined,
  };
  return { list, aria, suggest, close, handleKey };
}

function keepInSight(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: "nearest" });
}
