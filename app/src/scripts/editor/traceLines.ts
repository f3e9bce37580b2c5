import type { Line, Text } from "@codemirror/state";
import { diffArrays } from "diff";

/** What the server puts in a credential's place. */
const MASK = "••••••";
/** The search takes time with the square of this. */
const MOST_EDITS = 500;

/**
 * Finds the lines of a script as it ran, credentials masked, in the script as it is now. A line that was changed or
 * removed, or that can't be told from its copies, is not found.
 */
export function traceLines(source: string, now: Text): (line: number) => Line | undefined {
  const ranLines = source.split("\n").map((line) => line.trim());
  const nowLines = Array.from(now.iterLines(), (line) => line.trim());
  const kept = keptLines(ranLines, nowLines);

  return (line) => {
    const index = line - 1;
    const text = ranLines[index];
    if (text === undefined) {
      return undefined;
    }
    const found = kept.get(index);
    const hasNeighbour = [-1, 1].some((step) => found !== undefined && kept.get(index + step) === found + step);
    if (found !== undefined && hasNeighbour) {
      return now.line(found + 1);
    }
    const copies = nowLines.flatMap((each, at) => (isSameLine(text, each) ? [at] : []));
    if (copies.length !== ranLines.filter((each) => each === text).length) {
      return undefined;
    }
    const moved = copies.length === 1 ? copies[0] : found;
    return moved === undefined ? undefined : now.line(moved + 1);
  };
}

/** From the index that a line had to the one that it has. */
function keptLines(ran: string[], now: string[]): Map<number, number> {
  const kept = new Map<number, number>();
  let ranIndex = 0;
  let nowIndex = 0;
  const changes = diffArrays(ran, now, { comparator: isSameLine, maxEditLength: MOST_EDITS }) ?? [];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count && !added && !removed; step++) {
      kept.set(ranIndex + step, nowIndex + step);
    }
    ranIndex += added ? 0 : count;
    nowIndex += removed ? 0 : count;
  }
  return kept;
}

function isSameLine(ran: string, now: string): boolean {
  if (ran === now || !ran.includes(MASK)) {
    return ran === now;
  }
  const [first = "", ...rest] = ran.split(MASK);
  const last = rest.pop() ?? "";
  let from = now.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = from < 0 ? -1 : now.indexOf(part, from);
    from = found < 0 ? -1 : found + part.length;
  }
  return from >= 0 && now.endsWith(last) && from <= now.length - last.length;
}
