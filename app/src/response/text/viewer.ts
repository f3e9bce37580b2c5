import { standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { styleNonce } from "../../ui/styleNonce";
import { colours } from "./colours";
import type { BodyDocument } from "./document";
import { folding } from "./folding";
import { matchMarks } from "./matches";
import { lineNumberOf, offsetOf } from "./rows";

const wrapping = new Compartment();

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--text-small)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-code)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--text)", padding: "var(--space-2) 0" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--text-muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "32px" },
  ".cm-specialChar": { color: "var(--text-muted)" },
  ".cm-foldPlaceholder": { background: "var(--surface-hover)", border: "none", color: "var(--text-muted)" },
});

/** A read-only editor, whose work depends on what is on screen and not on the body's size. */
export function createViewer(parent: HTMLElement, body: BodyDocument, wrap: boolean): EditorView {
  return new EditorView({
    parent,
    doc: body.doc,
    extensions: [
      EditorView.cspNonce.of(styleNonce),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": "Response body", tabindex: "0" }),
      wrapping.of(wrap ? EditorView.lineWrapping : []),
      highlightSpecialChars(),
      lineNumbers({ formatNumber: (row) => String(lineNumberOf(body.breaks, row - 1) ?? "") }),
      // What is copied has none of the breaks that were added for showing.
      EditorView.clipboardOutputFilter.of((copied, { selection: { main } }) =>
        main.empty ? copied : body.text.slice(offsetOf(body.breaks, main.from), offsetOf(body.breaks, main.to)),
      ),
      folding(body),
      colours(body),
      matchMarks,
      keymap.of(standardKeymap),
      theme,
    ],
  });
}

export function setWrapping(view: EditorView, wrap: boolean): void {
  if (wrap !== (wrapping.get(view.state) === EditorView.lineWrapping)) {
    view.dispatch({ effects: wrapping.reconfigure(wrap ? EditorView.lineWrapping : []) });
  }
}
