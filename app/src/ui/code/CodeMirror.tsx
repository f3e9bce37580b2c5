import { Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { useEffectEvent, useLayoutEffect, useRef } from "react";
import type { CodeEditorProps } from "./CodeEditor";
import { commonExtensions, languages } from "./extensions";

const configuration = new Compartment();

export default function CodeMirror({ label, value, language, onChange }: CodeEditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const readOnly = onChange === undefined;

  const reportTyping = useEffectEvent((update: ViewUpdate) => {
    if (update.docChanged && !update.transactions.some((each) => each.annotation(Transaction.remote))) {
      onChange?.(update.state.sliceDoc());
    }
  });

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [commonExtensions, configuration.of([]), EditorView.updateListener.of(reportTyping)],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    editor.current?.dispatch({
      effects: configuration.reconfigure([
        languages[language],
        EditorState.readOnly.of(readOnly),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      ]),
    });
  }, [label, language, readOnly]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (view && view.state.sliceDoc() !== value) {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: value },
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      });
    }
  }, [value]);

  return <div ref={parent} className="code-editor-view" />;
}
