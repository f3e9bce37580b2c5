import "./history.css";
import { GitCompareArrows, RotateCcw, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ExchangeSummary } from "../../api/types";
import { Button } from "../../ui/Button";
import { Confirmation } from "../../ui/Confirmation";
import type { MenuItem } from "../../ui/Menu";
import { showError } from "../../ui/Toasts";
import { formatMoment } from "../outcome";
import { Pending } from "../Pending";
import { CompareDialog, type Pair } from "./CompareDialog";
import { HistoryRow } from "./HistoryRow";
import { clearHistory, deleteExchange, restoreRequest, useHistory } from "./history";

interface HistoryTabProps {
  requestId: string;
  shownId: string;
  onOpen: (exchangeId: string) => void;
}

export default function HistoryTab({ requestId, shownId, onOpen }: HistoryTabProps) {
  const { data, error, hasNextPage, fetchNextPage } = useHistory(requestId);
  const [tickedIds, setTickedIds] = useState<string[]>([]);
  const [pair, setPair] = useState<Pair | null>(null);
  const [doomed, setDoomed] = useState<ExchangeSummary | "all" | null>(null);
  if (!data) {
    return <Pending error={error} />;
  }
  const sends = data.pages.flatMap(({ items }) => items);
  const ticked = sends.filter(({ id }) => tickedIds.includes(id));
  const compare = (later?: ExchangeSummary, earlier?: ExchangeSummary) =>
    later && earlier && setPair({ earlier, later });

  /** A third tick takes the place of the first. */
  function tick(id: string) {
    setTickedIds(tickedIds.includes(id) ? tickedIds.filter((other) => other !== id) : [...tickedIds.slice(-1), id]);
  }

  function menuOf(send: ExchangeSummary, index: number): MenuItem[] {
    const previous = sends[index + 1];
    return [
      { label: "Restore request", icon: RotateCcw, run: () => restoreRequest(requestId, send).catch(showError) },
      {
        label: "Compare with latest",
        icon: GitCompareArrows,
        disabled: index === 0,
        run: () => compare(sends[0], send),
      },
      {
        label: "Compare with previous",
        icon: GitCompareArrows,
        disabled: !previous,
        run: () => compare(send, previous),
      },
      { label: "Delete", icon: Trash2, run: () => setDoomed(send) },
    ];
  }

  return (
    <>
      <div className="toolbar">
        <Button icon={GitCompareArrows} disabled={ticked.length < 2} onClick={() => compare(...ticked)}>
          Compare
        </Button>
        {ticked.length < 2 && <span className="hint truncate">Tick two sends.</span>}
        <span className="spacer" />
        <Button variant="quiet" icon={Trash2} onClick={() => setDoomed("all")}>
          Clear history
        </Button>
      </div>
      <ol className="history" aria-label="Sends, newest first">
        {sends.map((send, index) => (
          <HistoryRow
            key={send.id}
            send={send}
            shown={send.id === shownId}
            ticked={tickedIds.includes(send.id)}
            menu={menuOf(send, index)}
            onTick={() => tick(send.id)}
            onOpen={() => onOpen(send.id)}
          />
        ))}
        {hasNextPage && (
          <li className="history-more">
            <Button onClick={() => fetchNextPage()}>Show older sends</Button>
          </li>
        )}
      </ol>
      {pair && <CompareDialog pair={pair} onClose={() => setPair(null)} />}
      {doomed && (
        <Confirmation
          title={
            doomed === "all" ? "Clear this request's history?" : `Delete the send of ${formatMoment(doomed.time)}?`
          }
          description="A deleted response can't be brought back. The request stays as it is."
          verb={doomed === "all" ? "Clear" : "Delete"}
          onConfirm={() => (doomed === "all" ? clearHistory(requestId) : deleteExchange(doomed.id)).catch(showError)}
          onClose={() => setDoomed(null)}
        />
      )}
    </>
  );
}
