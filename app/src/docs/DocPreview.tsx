import "./docs.css";
import type { Doc } from "../api/types";
import { Markdown } from "../ui/Markdown";
import { Notice } from "../ui/Notice";
import { Scroller } from "../ui/Scroller";

/** Rendering the documentation of a large folder whole would freeze the page. */
const MOST_SHOWN_CHARACTERS = 40_000;

export function DocPreview({ doc: { markdown } }: { doc: Doc }) {
  const long = markdown.length > MOST_SHOWN_CHARACTERS;
  return (
    <Scroller label="Preview" className="doc">
      <Markdown text={long ? startOf(markdown) : markdown} />
      {long && <Notice tone="info">The preview ends here. Copy and Download give all of it.</Notice>}
    </Scroller>
  );
}

function startOf(markdown: string): string {
  const lineEnd = markdown.lastIndexOf("\n", MOST_SHOWN_CHARACTERS);
  return markdown.slice(0, lineEnd > MOST_SHOWN_CHARACTERS / 2 ? lineEnd : MOST_SHOWN_CHARACTERS);
}
