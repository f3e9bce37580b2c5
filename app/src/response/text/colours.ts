import { type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";
import type { Language } from "../body/kinds";

/** Each group is named after its colour. No token spans lines, so what is on screen can be coloured alone. */
const JSON_TOKEN =
  /(?<name>"(?:[^"\\\n]|\\.)*"(?=\s*:))|(?<string>"(?:[^"\\\n]|\\.)*"?)|(?<number>-?\d[\d.eE+-]*)|(?<keyword>\b(?:true|false|null)\b)/g;
const MARKUP_TOKEN =
  /(?<comment><[!?](?!\[)[^>\n]*>?)|(?<name><\/?[\p{L}_][^\s/>]*|\/?>)|(?<string>(?<==)(?:"[^"\n]*"|'[^'\n]*'))|(?<keyword>(?<=\s)[\w:.-]+(?==["']))/gu;

const TOKENS: Record<Language, RegExp | null> = { json: JSON_TOKEN, xml: MARKUP_TOKEN, html: MARKUP_TOKEN, text: null };

/** Whether a place is within a string is known only from its line's start. Further from that, it stays plain. */
const MOST_LOOKED_BACK = 50_000;

/** Colours without a syntax tree, so that the end of a long body is as quick as its start. */
export function colours(language: Language): Extension {
  const token = TOKENS[language];
  if (!token) {
    return [];
  }
  return ViewPlugin.define(
    (view) => ({
      marks: marksOf(view, token),
      update(update) {
        if (update.viewportChanged) {
          this.marks = marksOf(update.view, token);
        }
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

function marksOf({ state: { doc }, visibleRanges }: EditorView, token: RegExp): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    const line = doc.lineAt(from);
    const start = from - line.from > MOST_LOOKED_BACK ? Math.min(line.to, to) : line.from;
    for (const { 0: text, index, groups = {} } of doc.sliceString(start, to).matchAll(token)) {
      const end = start + index + text.length;
      if (end > from) {
        const colour = Object.keys(groups).find((name) => groups[name] !== undefined);
        marks.add(Math.max(from, start + index), end, Decoration.mark({ class: `token-${colour}` }));
      }
    }
  }
  return marks.finish();
}
