import type { DraftState } from "./Draft";

export function SaveStatus<T>({ state }: { state: DraftState<T> }) {
  return <span className="hint">{describe(state)}</span>;
}

function describe<T>({ unsaved, conflicts, error }: DraftState<T>): string {
  if (!unsaved) {
    return "Saved";
  }
  return error || conflicts.length > 0 ? "Not saved" : "Saving…";
}
