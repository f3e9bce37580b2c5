import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { use, useEffectEvent, useLayoutEffect, useRef } from "react";
import { ScopeContext } from "../variables/scope";
import { useVariableCard } from "../variables/VariableCard";
import type { CodeEditorProps } from "./CodeEditor";
import { commonExtensions, languages } from "./extensions";
import { variableHelp } from "./variableHelp";

const configuration = new Compartment();
const variables = new Compartment();

export default function CodeMirror({ label, value, language, onChange }: CodeEditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const readOnly = onChange === undefined;
  const scope = use(ScopeContext);
  const { card, show, point } = useVariableCard(scope);
  const onCaret = useEffectEvent(show);
  const onPointer = useEffectEvent(point);
  const initialValue = useRef(value);

  const reportTyping = useEffectEvent((update: ViewUpdate) => {
    if (update.docChanged && !update.transactions.some((each) => each.annotation(Transaction.remote))) {
      onChange?.(update.state.sliceDoc());
    }
  });

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: initialValue.current,
      extensions: [
        commonExtensions,
        configuration.of([]),
        variables.of([]),
        EditorView.updateListener.of(reportTyping),
      ],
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
    const help = scope && !readOnly ? variableHelp(scope, { onCaret, onPointer }) : [];
    editor.current?.dispatch({ effects: variables.reconfigure(help) });
  }, [scope, readOnly]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (view && view.state.sliceDoc() !== value) {
      view.dispatch({
        changes: readOnly
          ? { from: 0, to: view.state.doc.length, insert: value }
          : changeBetween(view.state.sliceDoc(), value),
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(!readOnly), isolateHistory.of("full")],
      });
    }
  }, [value, readOnly]);

  return (
    <>
      <div ref={parent} className="code-editor-view" />
      <div aria-live="polite">{card}</div>
    </>
  );
}

/** Spares the text's common start and end, so that the caret and the folds there stay. */
function changeBetween(before: string, after: string) {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) {
    start++;
  }
  let end = 0;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) {
    end++;
  }
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
