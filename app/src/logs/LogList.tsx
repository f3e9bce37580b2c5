import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDownToLine } from "lucide-react";
import { type KeyboardEvent, useCallback, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { LogEntry } from "../api/types";
import { Button } from "../ui/Button";
import { LogRow } from "./LogRow";
import { useFollowing } from "./useFollowing";

/** Of a row with one line. Rows are measured once they are shown. */
const ROW_HEIGHT_PX = 23;

/** A flat ARIA tree with one tab stop, which renders only the rows in sight and the focused one. */
export function LogList({ entries, titles }: { entries: LogEntry[]; titles: Map<string, string> }) {
  const scroller = useRef<HTMLDivElement>(null);
  const [expanded, setExpanded] = useState<ReadonlySet<number>>(new Set());
  const [focusedId, setFocusedId] = useState<number>();
  const focusedIndex = useMemo(() => entries.findIndex(({ id }) => id === focusedId), [entries, focusedId]);
  const lastIndex = entries.length - 1;
  const tabStop = focusedIndex < 0 ? lastIndex : focusedIndex;

  const virtualizer = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    getItemKey: useCallback((index: number) => (entries[index] as LogEntry).id, [entries]),
    // Keeps the reader's place when older entries are loaded or dropped above it.
    anchorTo: "end",
    overscan: 8,
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), tabStop])].sort((one, other) => one - other),
      [tabStop],
    ),
  });
  const { following, follow, noteScroll } = useFollowing(scroller);

  function toggle(id: number) {
    follow(false);
    setExpanded(new Set(expanded.has(id) ? [...expanded].filter((other) => other !== id) : [...expanded, id]));
  }

  function moveTo(destination: number) {
    const index = Math.max(0, Math.min(destination, lastIndex));
    flushSync(() => {
      follow(index === lastIndex);
      setFocusedId(entries[index]?.id);
    });
    const row = scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"]`);
    row?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: "nearest" });
  }

  function navigate(event: KeyboardEvent) {
    const page = Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT_PX);
    const destinations: Record<string, number> = {
      ArrowUp: tabStop - 1,
      ArrowDown: tabStop + 1,
      PageUp: tabStop - page,
      PageDown: tabStop + page,
      Home: 0,
      End: lastIndex,
    };
    const destination = destinations[event.key];
    if (destination !== undefined) {
      event.preventDefault();
      moveTo(destination);
    }
  }

  return (
    <div className="log-list">
      <div ref={scroller} className="log-scroller" onScrollCapture={noteScroll}>
        <div
          className="log-rows"
          role="tree"
          aria-label="Log entries"
          style={{ height: virtualizer.getTotalSize() }}
          onKeyDown={navigate}
        >
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const entry = entries[index] as LogEntry;
            return (
              <LogRow
                key={entry.id}
                ref={virtualizer.measureElement}
                entry={entry}
                requestTitle={titles.get(entry.requestId)}
                place={{ index, count: entries.length, top: start }}
                isTabStop={index === tabStop}
                expanded={expanded.has(entry.id)}
                onToggle={() => toggle(entry.id)}
                onFocus={() => setFocusedId(entry.id)}
              />
            );
          })}
        </div>
      </div>
      {!following && (
        <Button className="log-follow" icon={ArrowDownToLine} onClick={() => moveTo(lastIndex)}>
          Follow
        </Button>
      )}
    </div>
  );
}
