import { RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { breathe, SLICE_LENGTH } from "../work/slices";
import type { Layout } from "./layout";
import { placeOf } from "./rows";

/** Nobody steps through more. */
export const MOST_MATCHES = 100_000;

/** Its places are the viewer's. */
interface Match {
  from: number;
  to: number;
}

/** Finds a text as typed, in any letter case. */
export async function findMatches(
  { text, breaks }: Pick<Layout, "text" | "breaks">,
  query: string,
  signal: AbortSignal,
): Promise<Match[]> {
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
  const starts: number[] = [];
  for (let from = 0; query !== "" && from < text.length && starts.length < MOST_MATCHES; ) {
    if (from > 0) {
      await breathe(signal);
    }
    for (const { index } of text.slice(from, from + SLICE_LENGTH + query.length - 1).matchAll(pattern)) {
      starts.push(from + index);
    }
    from = Math.max(from + SLICE_LENGTH, (starts.at(-1) ?? 0) + query.length);
  }
  return starts
    .slice(0, MOST_MATCHES)
    .map((start) => ({ from: placeOf(breaks, start), to: placeOf(breaks, start + query.length - 1) + 1 }));
}

const show = StateEffect.define<{ matches: Match[]; current: number }>();

const shown = StateField.define({
  create: () => ({ matches: [] as Match[], current: 0 }),
  update: (value, { effects }) => effects.find((effect) => effect.is(show))?.value ?? value,
});

export const matchMarks = [
  shown,
  ViewPlugin.define(
    (view) => ({
      marks: marksOf(view),
      update(update) {
        if (update.viewportChanged || update.state.field(shown) !== update.startState.field(shown)) {
          this.marks = marksOf(update.view);
        }
      },
    }),
    { decorations: (plugin) => plugin.marks },
  ),
];

/** Marks the matches, and scrolls to the current one. Selecting it opens any fold around it. */
export function showMatches(view: EditorView, matches: Match[], current: number): void {
  const match = matches[current];
  view.dispatch({ effects: show.of({ matches, current }) });
  if (match) {
    view.dispatch({
      selection: { anchor: match.from, head: match.to },
      effects: EditorView.scrollIntoView(match.from, { y: "center", xMargin: 120 }),
    });
  }
}

function marksOf(view: EditorView): DecorationSet {
  const { matches, current } = view.state.field(shown);
  const marks = new RangeSetBuilder<Decoration>();
  matches.forEach((match, index) => {
    if (view.visibleRanges.some(({ from, to }) => match.from < to && match.to > from)) {
      const mark = Decoration.mark({ class: index === current ? "match match-current" : "match" });
      marks.add(match.from, match.to, mark);
    }
  });
  return marks.finish();
}
