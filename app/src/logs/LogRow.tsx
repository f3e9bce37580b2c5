import { ChevronDown, ChevronRight } from "lucide-react";
import type { KeyboardEvent, MouseEvent, Ref } from "react";
import type { LogEntry } from "../api/types";
import { linkTo, selectRequest } from "../requests/selection";
import { CopyButton } from "../ui/CopyButton";
import { clockOf, hasMore, previewOf, textOf } from "./text";

interface LogRowProps {
  ref: Ref<HTMLDivElement>;
  entry: LogEntry;
  /** Missing if the entry is about no request, or a deleted one. */
  requestTitle?: string;
  place: { index: number; count: number; top: number };
  isTabStop: boolean;
  expanded: boolean;
  onToggle: () => void;
  onFocus: () => void;
}

export function LogRow({ ref, entry, requestTitle, place, isTabStop, expanded, onToggle, onFocus }: LogRowProps) {
  const expandable = hasMore(entry);
  const Chevron = expanded ? ChevronDown : ChevronRight;
  const tabIndex = isTabStop ? 0 : -1;

  function toggleByKey(event: KeyboardEvent) {
    const keys = ["Enter", " ", expanded ? "ArrowLeft" : "ArrowRight"];
    const meantForRow = event.target === event.currentTarget && !(event.ctrlKey || event.metaKey || event.altKey);
    if (expandable && meantForRow && keys.includes(event.key)) {
      event.preventDefault();
      onToggle();
    }
  }

  /** Selecting text is no reason to fold it away. */
  function toggleByClick({ target }: MouseEvent) {
    if (expandable && !getSelection()?.toString() && !(target as Element).closest("a, button, .log-detail")) {
      onToggle();
    }
  }

  return (
    <div
      ref={ref}
      className="log-row"
      role="treeitem"
      tabIndex={tabIndex}
      data-index={place.index}
      data-level={entry.level}
      aria-posinset={place.index + 1}
      aria-setsize={place.count}
      aria-expanded={expandable ? expanded : undefined}
      style={{ top: place.top }}
      onFocus={onFocus}
      onKeyDown={toggleByKey}
      onClick={toggleByClick}
    >
      <span className="log-chevron">{expandable && <Chevron aria-hidden />}</span>
      <time className="log-time" dateTime={entry.time} title={new Date(entry.time).toLocaleString()}>
        {clockOf(entry)}
      </time>
      <span className="log-level">{entry.level}</span>
      <span className="log-source">{entry.source}</span>
      <span className="log-message">{expanded ? entry.message : previewOf(entry)}</span>
      {requestTitle !== undefined && (
        <a
          className="log-request truncate"
          href={linkTo(entry.requestId)}
          tabIndex={tabIndex}
          onClick={(event) => !(event.ctrlKey || event.metaKey) && selectRequest(entry.requestId)}
        >
          {requestTitle}
        </a>
      )}
      <CopyButton label="Copy this entry" tabIndex={tabIndex} text={() => textOf([entry])} />
      {expanded && entry.detail !== "" && <pre className="log-detail">{entry.detail}</pre>}
    </div>
  );
}
