import { foldEffect, foldGutter, foldKeymap, foldService } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { BodyDocument } from "./document";

/** The editor adds folds one by one, so many more would stall the page. */
const MOST_FOLDED = 2000;

export function folding(body: BodyDocument): Extension {
  return [
    foldService.of((_state, lineStart) => blockAt(body, body.doc.lineAt(lineStart).number - 1)),
    foldGutter({ openText: "▾", closedText: "▸" }),
    // The editor's own "fold all" knows no limit.
    keymap.of(foldKeymap.filter(({ key }) => key !== "Ctrl-Alt-[")),
  ];
}

/** Folds the blocks within the outermost ones, which leaves an outline. */
export function foldToOutline(view: EditorView, body: BodyDocument): void {
  const { blockEnds } = body;
  const effects = [];
  let outerEnd = -1;
  for (let line = 0; line < blockEnds.length && effects.length < MOST_FOLDED; line++) {
    const block = blockAt(body, line);
    if (block && line > outerEnd) {
      outerEnd = blockEnds[line] as number;
    } else if (block) {
      effects.push(foldEffect.of(block));
      line = blockEnds[line] as number;
    }
  }
  view.dispatch({ effects });
}

/** A closing bracket or tag joins the line that is left, as in `{…}`. */
function blockAt({ doc, blockEnds }: BodyDocument, line: number): { from: number; to: number } | null {
  const end = blockEnds[line];
  if (!end) {
    return null;
  }
  const head = doc.line(line + 1);
  const next = end + 2 <= doc.lines ? doc.line(end + 2) : null;
  const indent = head.text.search(/\S/);
  const closes = next?.text.search(/\S/) === indent && /^([}\]]|<\/)/.test(next.text.slice(indent, indent + 2));
  return { from: head.to, to: closes ? next.from + indent : doc.line(end + 1).to };
}
