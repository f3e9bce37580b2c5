import { lazy, type Ref } from "react";
import type { Environment, ScriptField, ScriptRun } from "../api/types";
import { EditorFrame } from "../ui/code/CodeEditor";
import type { ScriptFailure } from "./places";

const EditableScript = lazy(() => import("./editor/EditableScript"));
const RanScript = lazy(() => import("./editor/RanScript"));

export interface ScriptEditorHandle {
  /** Adds a statement below the one with the cursor, and takes the focus. */
  insert(code: string): void;
}

export interface ScriptEditorProps {
  ref: Ref<ScriptEditorHandle>;
  requestId: string;
  field: ScriptField;
  value: string;
  /** Of the last send, whose script may differ from `value`. */
  failures: ScriptFailure[];
  /** Those in force, whose variables' names are completed. */
  environments: Environment[] | undefined;
  onChange: (value: string) => void;
}

/** Shows one script for as long as it is mounted, so it needs a key. */
export function ScriptEditor(props: ScriptEditorProps) {
  return (
    <EditorFrame>
      <EditableScript {...props} />
    </EditorFrame>
  );
}

export function ScriptViewer(props: { run: ScriptRun; failures: ScriptFailure[] }) {
  return (
    <EditorFrame>
      <RanScript {...props} />
    </EditorFrame>
  );
}
