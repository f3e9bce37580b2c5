import { useMemo, useState } from "react";
import type { Difference } from "../../api/types";
import { formatCount } from "../../base/format";
import { type DiffLine, diffLines } from "./diffLines";

/** A command copied from a browser has some twenty headers, which would fill the panel. */
const FOLDED_LINES = 12;

const ELEMENTS = { added: "ins", removed: "del", same: "div", skipped: "div", path: "div" } as const;

type PreviewLine = DiffLine | { kind: "path"; text: string };

export function Preview({ differences }: { differences: Difference[] }) {
  const [expanded, setExpanded] = useState(false);
  const lines = useMemo(() => linesOf(differences), [differences]);
  // A heading goes with what it heads.
  const cut = lines[FOLDED_LINES - 1]?.kind === "path" ? FOLDED_LINES - 1 : FOLDED_LINES;
  const foldable = lines.length > cut + 2;
  return (
    <div className="preview">
      {(foldable && !expanded ? lines.slice(0, cut) : lines).map(({ kind, text }, index) => {
        const Element = ELEMENTS[kind];
        return (
          <Element key={index} className={`diff-line diff-${kind}`}>
            {text}
          </Element>
        );
      })}
      {foldable && (
        <button type="button" className="text-button preview-more" onClick={() => setExpanded(!expanded)}>
          {expanded ? "Show less" : `Show ${formatCount(lines.length - cut, "more line")}`}
        </button>
      )}
    </div>
  );
}

/** Paths such as headers.Accept and headers.Cookie go under one heading, with the name on each line. */
function linesOf(differences: Difference[]): PreviewLine[] {
  let lastGroup = "";
  return differences.flatMap((difference) => {
    const [group = "", ...rest] = difference.path.split(".");
    const heading: PreviewLine[] = group === lastGroup ? [] : [{ kind: "path", text: group }];
    lastGroup = group;
    const named = (side: string | null) => (side === null || rest.length === 0 ? side : `${rest.join(".")}: ${side}`);
    return [
      ...heading,
      ...diffLines({ ...difference, before: named(difference.before), after: named(difference.after) }),
    ];
  });
}
