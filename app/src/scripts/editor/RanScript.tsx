import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useLayoutEffect, useRef } from "react";
import type { ScriptRun } from "../../api/types";
import { SCRIPT_NAMES } from "../fields";
import type { ScriptFailure } from "../places";
import { readingExtensions } from "./extensions";
import { markedOffset, showFailures } from "./marks";

export default function RanScript({ run, failures }: { run: ScriptRun; failures: ScriptFailure[] }) {
  const parent = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: run.source,
      extensions: [readingExtensions(`${SCRIPT_NAMES[run.field]} script as it ran`), EditorState.readOnly.of(true)],
    });
    view.dispatch({ effects: showFailures.of(failures) });
    const first = failures[0] && markedOffset(view.state, failures[0]);
    view.dispatch({ effects: EditorView.scrollIntoView(first ?? 0, { y: "center" }) });
    return () => view.destroy();
  }, [run, failures]);

  return <div ref={parent} className="code-editor-view" />;
}
