import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, foldGutter, foldKeymap, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { styleNonce } from "../styleNonce";
import type { CodeEditorProps } from "./CodeEditor";
import { graphql, xml } from "./grammars";

export const languages: Record<CodeEditorProps["language"], Extension> = { json: json(), xml, graphql, text: [] };

const colors = HighlightStyle.define([
  { tag: [tags.propertyName, tags.tagName], color: "var(--accent-text)" },
  { tag: tags.string, color: "var(--success)" },
  { tag: [tags.number, tags.attributeName], color: "var(--warning)" },
  { tag: [tags.bool, tags.null, tags.keyword], color: "var(--violet)" },
  { tag: tags.comment, color: "var(--text-muted)", fontStyle: "italic" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--text-small)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-code)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--text)", padding: "var(--space-2) 0" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--text-muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "32px" },
  ".cm-specialChar": { color: "var(--text-muted)" },
  ".cm-foldPlaceholder": { background: "var(--surface-hover)", border: "none", color: "var(--text-muted)" },
  ".cm-panels": { background: "var(--surface-sunken)", color: "var(--text)", borderColor: "var(--border)" },
  ".cm-textfield, .cm-button": {
    background: "var(--surface)",
    border: "1px solid var(--border-strong)",
    borderRadius: "var(--radius)",
    fontSize: "var(--text-small)",
  },
  ".cm-tooltip": {
    border: "1px solid var(--border-strong)",
    borderRadius: "var(--radius)",
    background: "var(--surface-raised)",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    minWidth: "180px",
    maxWidth: "min(380px, 90vw)",
    maxHeight: "15em",
    padding: "2px",
    fontFamily: "var(--font-code)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px var(--space-2)", borderRadius: "4px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent-soft)",
    color: "var(--text)",
  },
  ".cm-completionMatchedText": { color: "var(--accent-text)", fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": { margin: "0", color: "var(--text-muted)", fontStyle: "normal" },
  ".cm-variableOption > .cm-completionDetail": { marginLeft: "var(--space-4)" },
  ".cm-searchMatch": { background: "var(--warning-soft)", outline: "1px solid var(--warning)" },
});

export const commonExtensions: Extension = [
  EditorView.cspNonce.of(styleNonce),
  // By default every line ending becomes \n. This way a \r stays in the text, and is shown.
  EditorState.lineSeparator.of("\n"),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  lineNumbers(),
  foldGutter(),
  history(),
  bracketMatching(),
  search({ top: true }),
  syntaxHighlighting(colors),
  theme,
  // Mod-Enter sends the request.
  keymap.of([
    ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
    ...historyKeymap,
    ...searchKeymap,
    ...foldKeymap,
  ]),
];
