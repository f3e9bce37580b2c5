import { type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";
import type { Language } from "../body/kinds";
import type { BodyDocument } from "./document";
import { type Break, lineNumberOf } from "./rows";

/** Each group is named after its colour. No token spans lines, so what is on screen can be coloured alone. */
const JSON_TOKEN =
  /(?<name>"(?:[^"\\\n]|\\.)*"(?=\s*:))|(?<string>"(?:[^"\\\n]|\\.)*"?)|(?<number>-?\d[\d.eE+-]*)|(?<keyword>\b(?:true|false|null)\b)/g;
const MARKUP_TOKEN =
  /(?<comment><[!?](?!\[)[^>\n]*>?)|(?<name><\/?[\p{L}_][^\s/>]*|\/?>)|(?<string>(?<==)(?:"[^"\n]*"|'[^'\n]*'))|(?<keyword>(?<=\s)[\w:.-]+(?==["']))/gu;

const TOKENS: Record<Language, RegExp | null> = { json: JSON_TOKEN, xml: MARKUP_TOKEN, html: MARKUP_TOKEN, text: null };

/** Colours without a syntax tree, so that the end of a long body is as quick as its start. */
export function colours({ language, breaks }: BodyDocument): Extension {
  const token = TOKENS[language];
  if (!token) {
    return [];
  }
  return ViewPlugin.define(
    (view) => ({
      marks: marksOf(view, token, breaks),
      update(update) {
        if (update.viewportChanged) {
          this.marks = marksOf(update.view, token, breaks);
        }
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

function marksOf(
  { state: { doc }, viewportLineBlocks, visibleRanges }: EditorView,
  token: RegExp,
  breaks: Break[],
): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const block of viewportLineBlocks) {
    const row = doc.lineAt(block.from);
    // A row that goes on with a line may begin within a string, so it stays plain.
    const text = lineNumberOf(breaks, row.number - 1) === null ? "" : row.text;
    for (const { 0: found, index, groups = {} } of text.matchAll(token)) {
      const start = row.from + index;
      const end = start + found.length;
      if (visibleRanges.some(({ from, to }) => start < to && end > from)) {
        const colour = Object.keys(groups).find((name) => groups[name] !== undefined);
        marks.add(start, end, Decoration.mark({ class: `token-${colour}` }));
      }
    }
  }
  return marks.finish();
}
