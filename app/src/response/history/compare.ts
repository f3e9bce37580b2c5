import { diffArrays } from "diff";
import { formatCount } from "../../base/format";
import { readText, type TextInput } from "../text/layout";

const CONTEXT_LINES = 3;
/** The search takes time with the square of this. Past it, the lines are compared by their position. */
const MOST_EDITS = 2000;
const MOST_ROWS = 1500;
const MOST_CHARACTERS = 600;

interface ComparedLine {
  kind: "added" | "removed" | "same" | "skipped";
  /** In the later text, or in the earlier one for a removed line; 0 for skipped lines. */
  number: number;
  text: string;
}

export interface Comparison {
  lines: ComparedLine[];
  added: number;
  removed: number;
  /** Whether there are more differences than `lines` shows. */
  cut: boolean;
}

type Run = { added?: boolean; removed?: boolean; value: string[] };

export async function compareTexts(sides: [TextInput, TextInput]): Promise<Comparison> {
  const [before = [], after = []] = await Promise.all(sides.map(linesOf));
  return compareLines(before, after);
}

export function compareLines(before: string[], after: string[]): Comparison {
  const runs: Run[] = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? byPosition(before, after);
  const lines: ComparedLine[] = [];
  const counts = { added: 0, removed: 0, same: 0 };
  runs.forEach(({ added, removed, value }, index) => {
    const kind = (added && "added") || (removed && "removed") || "same";
    const first = counts.same + (removed ? counts.removed : counts.added) + 1;
    counts[kind] += value.length;
    if (lines.length > MOST_ROWS) {
      return;
    }
    const counterpart = (removed ? runs[index + 1] : runs[index - 1])?.value ?? [];
    const rows = (from: number, to: number): ComparedLine[] =>
      value.slice(from, to).map((text, offset) => ({
        kind,
        number: first + from + offset,
        text: excerpt(text, kind === "same" ? "" : (counterpart[from + offset] ?? "")),
      }));
    const leading = index === 0 ? 0 : CONTEXT_LINES;
    const trailing = index === runs.length - 1 ? 0 : CONTEXT_LINES;
    const skipped = value.length - leading - trailing;
    if (kind === "same" && skipped > 1) {
      const gap: ComparedLine = { kind: "skipped", number: 0, text: formatCount(skipped, "unchanged line") };
      lines.push(...rows(0, leading), gap, ...rows(leading + skipped, value.length));
    } else {
      lines.push(...rows(0, MOST_ROWS + 1));
    }
  });
  return {
    lines: lines.slice(0, MOST_ROWS),
    added: counts.added,
    removed: counts.removed,
    cut: lines.length > MOST_ROWS,
  };
}

async function linesOf(input: TextInput): Promise<string[]> {
  const { text } = await readText(input);
  return text === "" ? [] : text.split("\n");
}

/** Suits what most often differs throughout: the same list with other values. */
function byPosition(before: string[], after: string[]): Run[] {
  const runs: Run[] = [];
  const length = Math.max(before.length, after.length);
  for (let start = 0, end = 0; start < length; start = end) {
    const same = before[start] === after[start];
    while (end < length && (before[end] === after[end]) === same) {
      end++;
    }
    if (same) {
      runs.push({ value: before.slice(start, end) });
    } else {
      runs.push({ removed: true, value: before.slice(start, end) }, { added: true, value: after.slice(start, end) });
    }
  }
  return runs;
}

/** Of a long line, the part where it begins to differ from its counterpart. */
function excerpt(text: string, counterpart: string): string {
  if (text.length <= MOST_CHARACTERS) {
    return text;
  }
  let shared = 0;
  while (shared < text.length && text[shared] === counterpart[shared]) {
    shared++;
  }
  const start = Math.max(0, shared - MOST_CHARACTERS / 4);
  const end = start + MOST_CHARACTERS;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}
