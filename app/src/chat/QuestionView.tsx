import { useState } from "react";
import { FileChip, type NamedFile } from "./attachments/FileChip";

/** A pasted command or file would otherwise push its answer out of sight. */
const PREVIEW_CHARACTERS = 280;

export function QuestionView({ text, file }: { text: string; file?: NamedFile | null }) {
  const [expanded, setExpanded] = useState(false);
  const long = text.length > PREVIEW_CHARACTERS;
  return (
    <article className="question" aria-label="Your message">
      {file && <FileChip file={file} />}
      {text !== "" && (
        <p className="question-text">{long && !expanded ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text}</p>
      )}
      {long && (
        <button type="button" className="text-button" onClick={() => setExpanded(!expanded)}>
          {expanded ? "Show less" : "Show all"}
        </button>
      )}
    </article>
  );
}
