import "./markdown.css";
import { CopyButton } from "./CopyButton";
import { Highlighted, type HighlightedProps } from "./highlight/Highlighted";

/** A short piece of code amid text, wrapped, with a button that copies it. */
export function CodeBlock({ code, language, copyLabel = "Copy code" }: HighlightedProps & { copyLabel?: string }) {
  // Pasted into a terminal, a final line break would run the command.
  const trimmed = code.replace(/\n$/, "");
  return (
    <div className="code-block">
      <pre>
        <Highlighted code={trimmed} language={language} />
      </pre>
      <CopyButton label={copyLabel} text={() => trimmed} />
    </div>
  );
}
