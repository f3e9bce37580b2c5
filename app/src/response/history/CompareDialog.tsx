import { useCallback } from "react";
import type { ExchangeSummary } from "../../api/types";
import { Dialog } from "../../ui/Dialog";
import { Scroller } from "../../ui/Scroller";
import { formatMoment } from "../outcome";
import { Pending } from "../Pending";
import { useWork } from "../work/useWork";
import type { Comparison } from "./compare";
import { compareExchanges } from "./comparison";

const ELEMENTS = { added: "ins", removed: "del", same: "span", skipped: "span" } as const;

export interface Pair {
  earlier: ExchangeSummary;
  later: ExchangeSummary;
}

export function CompareDialog({ pair: { earlier, later }, onClose }: { pair: Pair; onClose: () => void }) {
  const { data, error } = useWork(
    useCallback((signal) => compareExchanges(earlier.id, later.id, signal), [earlier.id, later.id]),
  );
  return (
    <Dialog
      size="wide"
      title="Compare responses"
      description={`What changed from ${formatMoment(earlier.time)} to ${formatMoment(later.time)}.`}
      onClose={onClose}
    >
      <Scroller label="Differences" className="comparison">
        {data ? (
          Object.entries(data).map(([name, comparison]) => <Part key={name} name={name} comparison={comparison} />)
        ) : (
          <Pending error={error}>Comparing…</Pending>
        )}
      </Scroller>
    </Dialog>
  );
}

function Part({ name, comparison: { lines, added, removed, cut } }: { name: string; comparison: Comparison }) {
  const same = added + removed === 0;
  return (
    <section aria-label={name}>
      <h3 className="section-title">
        {name}
        <span className="spacer" />
        {same && <span className="badge">Same</span>}
        {removed > 0 && <span className="badge badge-danger">−{removed.toLocaleString()}</span>}
        {added > 0 && <span className="badge badge-success">+{added.toLocaleString()}</span>}
      </h3>
      {!same &&
        lines.map(({ kind, number, text }, index) => {
          const Element = ELEMENTS[kind];
          return (
            <div key={index} className="compared-line code" data-kind={kind}>
              <span className="compared-number">{name === "Body" && number > 0 && number}</span>
              <Element className="compared-text">{text}</Element>
            </div>
          );
        })}
      {cut && (
        <p className="hint compared-cut">Only the first differences are shown. Download both bodies for the rest.</p>
      )}
    </section>
  );
}
