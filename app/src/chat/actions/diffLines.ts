import { diffArrays } from "diff";
import type { Difference } from "../../api/types";
import { formatCount } from "../../base/format";
import { prettyJson } from "../../base/prettyJson";

const CONTEXT_LINES = 2;
/** The search takes time with the square of this. Past it, one side is shown as replacing the other. */
const MOST_EDITS = 500;

export interface DiffLine {
  kind: "added" | "removed" | "same" | "skipped";
  text: string;
}

export function diffLines(difference: Difference): DiffLine[] {
  const [before, after] = sidesOf(difference);
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) {
    return [...mark("removed", before), ...mark("added", after)];
  }
  return changes.flatMap(({ added, removed, value }) => {
    if (added || removed) {
      return mark(added ? "added" : "removed", value);
    }
    return shorten(value);
  });
}

/** A JSON body is compared indented, unless white space is all that changes. */
function sidesOf({ path, before, after }: Difference): [string[], string[]] {
  const lines = (text: string | null) => text?.split("\n") ?? [];
  const indented = (text: string | null) => text && (prettyJson(text) ?? text);
  if (path === "body" && indented(before) !== indented(after)) {
    return [lines(indented(before)), lines(indented(after))];
  }
  return [lines(before), lines(after)];
}

function shorten(unchanged: string[]): DiffLine[] {
  const skipped = unchanged.length - 2 * CONTEXT_LINES;
  if (skipped < 2) {
    return mark("same", unchanged);
  }
  return [
    ...mark("same", unchanged.slice(0, CONTEXT_LINES)),
    { kind: "skipped", text: formatCount(skipped, "unchanged line") },
    ...mark("same", unchanged.slice(-CONTEXT_LINES)),
  ];
}

function mark(kind: DiffLine["kind"], lines: string[]): DiffLine[] {
  return lines.map((text) => ({ kind, text }));
}
