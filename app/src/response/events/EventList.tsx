import "../body/body.css";
import "./events.css";
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDownToLine } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useRef, useState } from "react";
import { formatCount } from "../../base/format";
import { matcherOf } from "../../base/search";
import { useFollowing } from "../../logs/useFollowing";
import { IconButton } from "../../ui/Button";
import { CopyButton } from "../../ui/CopyButton";
import { TextInput } from "../../ui/inputs";
import type { StreamEvent } from "./EventParser";

const ROW_HEIGHT_PX = 29;
/** Of one event. Copying it gives all. */
const MOST_CHARACTERS = 2000;

interface EventListProps {
  events: StreamEvent[];
  /** Says which events are missing. */
  note: string;
  lead: ReactNode;
  tail?: ReactNode;
}

export default function EventList({ events, note, lead, tail }: EventListProps) {
  const [query, setQuery] = useState("");
  const scroller = useRef<HTMLDivElement>(null);
  const { following, follow, noteScroll } = useFollowing(scroller);
  const listed = useMemo(() => {
    const matches = matcherOf(query);
    return query === "" ? events : events.filter(({ name, id, data }) => matches(`${name} ${id} ${data}`));
  }, [events, query]);
  const rows = useVirtualizer({
    count: listed.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => listed[index]?.number ?? index, [listed]),
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: 8,
  });

  return (
    <>
      <div className="toolbar body-bar">
        {lead}
        <div className="body-search">
          <span className="hint">{formatCount(listed.length, "event")}</span>
          <TextInput aria-label="Filter events" placeholder="Filter" value={query} onChange={setQuery} />
        </div>
        <IconButton
          icon={ArrowDownToLine}
          label="Follow the end"
          aria-pressed={following}
          onClick={() => follow(!following)}
        />
        {tail}
      </div>
      {note && <p className="hint body-note">{note}</p>}
      {listed.length === 0 && <p className="hint body-note">{query ? "No event matches." : "No event has come."}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it. */}
      <section ref={scroller} className="events" aria-label="Events" tabIndex={0} onScrollCapture={noteScroll}>
        <ol style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ key, index, start }) => (
            <li key={key} ref={rows.measureElement} data-index={index} style={{ top: start }}>
              <EventRow event={listed[index] as StreamEvent} />
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}

function EventRow({ event: { number, kind, name, id, data } }: { event: StreamEvent }) {
  return (
    <>
      <span className="event-number code">{number}</span>
      {name && <span className="badge truncate">{name}</span>}
      <span className="event-data code" data-kind={kind}>
        {data.slice(0, MOST_CHARACTERS)}
        {data.length > MOST_CHARACTERS && (
          <span className="hint"> … {formatCount(data.length - MOST_CHARACTERS, "more character")}</span>
        )}
      </span>
      {id && <span className="hint truncate event-id">id {id}</span>}
      <CopyButton label={`Copy event ${number}`} text={() => data} />
    </>
  );
}
