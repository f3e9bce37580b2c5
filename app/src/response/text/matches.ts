import { RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { breathe, SLICE_LENGTH } from "../work/slices";

/** Nobody steps through more. */
export const MOST_MATCHES = 100_000;

export interface Matches {
  starts: number[];
  length: number;
}

export const NO_MATCHES: Matches = { starts: [], length: 0 };

/** Finds a text as typed, in any letter case. */
export async function findMatches(text: string, query: string, signal: AbortSignal): Promise<Matches> {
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
  return { starts: starts.slice(0, MOST_MATCHES), length: query.length };
}

const show = StateEffect.define<{ matches: Matches; current: number }>();

const shown = StateField.define({
  create: () => ({ matches: NO_MATCHES, current: 0 }),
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
export function showMatches(view: EditorView, matches: Matches, current: number): void {
  const start = matches.starts[current];
  view.dispatch({ effects: show.of({ matches, current }) });
  if (start !== undefined) {
    view.dispatch({
      selection: { anchor: start, head: start + matches.length },
      effects: EditorView.scrollIntoView(start, { y: "center", xMargin: 120 }),
    });
  }
}

function marksOf(view: EditorView): DecorationSet {
  const { matches, current } = view.state.field(shown);
  const marks = new RangeSetBuilder<Decoration>();
  matches.starts.forEach((start, index) => {
    if (view.visibleRanges.some(({ from, to }) => start >= from && start < to)) {
      const mark = Decoration.mark({ class: index === current ? "match match-current" : "match" });
      marks.add(start, start + matches.length, mark);
    }
  });
  return marks.finish();
}
