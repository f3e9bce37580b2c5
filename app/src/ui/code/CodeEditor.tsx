import "./code.css";
import { lazy, type ReactNode, Suspense } from "react";
import { ErrorBoundary } from "../ErrorBoundary";

const CodeMirror = lazy(() => import("./CodeMirror"));

export interface CodeEditorProps {
  label: string;
  value: string;
  language: "json" | "xml" | "graphql" | "text";
  /** Without it the text is read-only. */
  onChange?: (value: string) => void;
}

/** Fills its container. CodeMirror is fetched when the first one is shown. */
export function CodeEditor(props: CodeEditorProps) {
  return (
    <EditorFrame>
      <CodeMirror {...props} />
    </EditorFrame>
  );
}

/** The room for an editor that loads on demand. */
export function EditorFrame({ children }: { children: ReactNode }) {
  return (
    <div className="code-editor">
      <ErrorBoundary>
        <Suspense>{children}</Suspense>
      </ErrorBoundary>
    </div>
  );
}
