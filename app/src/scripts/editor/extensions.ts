import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { javascriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
import { HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { commonExtensions } from "../../ui/code/extensions";
import { apiHelp } from "./completion";
import { failureMarks } from "./marks";

/** Adds to the colours that bodies have. */
const colors = HighlightStyle.define([{ tag: [tags.regexp, tags.escape], color: "var(--warning)" }]);

const theme = EditorView.theme({
  "&.cm-focused .cm-matchingBracket": { background: "var(--accent-soft)", outline: "1px solid var(--border-strong)" },
  ".cm-failedLine": { background: "var(--danger-soft)", boxShadow: "inset 2px 0 var(--danger)" },
  ".cm-failure": {
    padding: "0 var(--space-2) var(--space-1) var(--space-4)",
    background: "var(--danger-soft)",
    boxShadow: "inset 2px 0 var(--danger)",
    color: "var(--danger)",
    fontFamily: "var(--font)",
    whiteSpace: "pre-wrap",
  },
  ".cm-tooltip.cm-completionInfo": { padding: "0" },
  // With no room at the side, it would cover the list. Its place is set inline.
  ".cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow": {
    top: "calc(100% + 2px) !important",
    bottom: "auto !important",
  },
  ".cm-member": { display: "grid", gap: "2px", maxWidth: "300px", padding: "6px var(--space-2)" },
  ".cm-member code": { color: "var(--accent-text)" },
});

export function readingExtensions(label: string): Extension {
  return [
    commonExtensions,
    javascriptLanguage,
    syntaxHighlighting(colors),
    failureMarks,
    theme,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

export const editingExtensions: Extension = [
  apiHelp,
  javascriptLanguage.data.of({ autocomplete: localCompletionSource }),
  autocompletion({ icons: false }),
  closeBrackets(),
  indentOnInput(),
  // Tab only takes a completion. Otherwise it moves the focus on, as everywhere else in the page.
  Prec.high(keymap.of([...closeBracketsKeymap, { key: "Tab", run: acceptCompletion }])),
];
