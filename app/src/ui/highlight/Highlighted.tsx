import "./highlight.css";
import { lazy, memo, Suspense } from "react";

/** Colouring takes the page's thread, and some grammars slow down badly on long, odd texts. */
const MOST_COLOURED_CHARACTERS = 30_000;

export interface HighlightedProps {
  code: string;
  /** A name such as follows a Markdown fence. Code in an unknown language stays plain. */
  language: string;
}

// The code is readable without colours, so a failure to load them isn't worth an error.
const Coloured = lazy(() => import("./Coloured").catch(() => ({ default: Plain })));

/** Code as text, and in colour once the grammars are fetched. */
export const Highlighted = memo(function Highlighted({ code, language }: HighlightedProps) {
  const colourable = language !== "" && code.length <= MOST_COLOURED_CHARACTERS;
  return (
    <code className="highlighted">
      <Suspense fallback={code}>{colourable ? <Coloured code={code} language={language} /> : code}</Suspense>
    </code>
  );
});

function Plain({ code }: HighlightedProps) {
  return <>{code}</>;
}
