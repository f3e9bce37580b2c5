import { openReferenceAt } from "./references";
import type { VariableScope } from "./scope";

export interface Suggestion {
  label: string;
  detail: string;
  insert: string;
}

/** What could take the place of the text from `from` to `to`. */
export interface Offer {
  from: number;
  to: number;
  suggestions: Suggestion[];
  /** The one that Enter takes, or -1. */
  active: number;
}

/** Typing finds the rest. */
const MOST_OFFERED = 100;

/** After `{{`, the variables. The first is active, since an open reference has to be finished. */
export function offerVariables(text: string, caret: number, scope: VariableScope): Offer | null {
  const open = openReferenceAt(text, caret);
  const suggestions = (open ? ranked(scope.names, open.typed) : []).map((name) => {
    const { value, source, status } = scope.describe(name);
    return { label: name, detail: status === "set" ? value : source, insert: `${name}}}` };
  });
  return open && suggestions.length > 0 ? { from: open.from, to: open.to, suggestions, active: 0 } : null;
}

/** Common texts for the whole field. None is active, since what is typed may be meant as it is. */
export function offerChoices(text: string, choices: readonly string[]): Offer | null {
  const suggestions = ranked(choices, text).map((choice) => ({ label: choice, detail: "", insert: choice }));
  const complete = suggestions.length === 0 || choices.includes(text);
  return complete ? null : { from: 0, to: text.length, suggestions, active: -1 };
}

/** Those that hold the typed text: an exact match first, then those that start with it. */
function ranked(candidates: readonly string[], typed: string): string[] {
  const sought = typed.trim().toLowerCase();
  const rank = (text: string) => (text === typed ? 0 : text.toLowerCase().startsWith(sought) ? 1 : 2);
  return candidates
    .filter((text) => text.toLowerCase().includes(sought))
    .sort((one, other) => rank(one) - rank(other))
    .slice(0, MOST_OFFERED);
}
