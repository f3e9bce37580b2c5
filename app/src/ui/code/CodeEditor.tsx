import "./code.css";
import { lazy, Suspense } from "react";
import { ErrorBoundary } from "../ErrorBoundary";

const CodeMirror = lazy(() => import("./CodeMirror"));

export interface CodeEditorProps {
  label: string;
  value: string;
  language: "json" | "text";
  /** Without it the text is read-only. */
  onChange?: (value: string) => void;
}

/** Fills its container. CodeMirror is fetched when the first one is shown. */
export function CodeEditor(props: CodeEditorProps) {
  return (
    <div className="code-editor">
      <ErrorBoundary>
        <Suspense>
          <CodeMirror {...props} />
        </Suspense>
      </ErrorBoundary>
    </div>
  );
}
