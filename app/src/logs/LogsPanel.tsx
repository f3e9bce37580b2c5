import "./logs.css";
import { X } from "lucide-react";
import { type KeyboardEvent, useDeferredValue, useMemo, useRef } from "react";
import { useStore } from "../base/store";
import { titleOf, useRequests } from "../requests/requests";
import { Button, IconButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { toggleLogs } from "./drawer";
import { mirror } from "./entries";
import { applyFilter, isFiltering, logFilter, NO_FILTER, queryOf } from "./filter";
import { LogActions } from "./LogActions";
import { LogFilters } from "./LogFilters";
import { LogList } from "./LogList";

export default function LogsPanel() {
  const { entries, loading, error } = useStore(mirror.state);
  const filter = useDeferredValue(useStore(logFilter));
  const shown = useMemo(() => applyFilter(entries, filter), [entries, filter]);
  const requests = useRequests().data;
  const titles = useMemo(() => new Map(requests?.map((request) => [request.id, titleOf(request)])), [requests]);
  const search = useRef<HTMLInputElement>(null);

  function runShortcut(event: KeyboardEvent) {
    // Keys in a menu or a dialog bubble here through React, but are not the panel's.
    if (!event.currentTarget.contains(event.target as Node)) {
      return;
    }
    if (event.key === "f" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      search.current?.select();
    } else if (event.key === "Escape" && !(event.target === search.current && search.current.value !== "")) {
      toggleLogs();
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: It only hears the keys of the controls inside it.
    <div className="logs" onKeyDown={runShortcut}>
      <div className="logs-bar">
        <LogFilters searchRef={search} entries={entries} titles={titles} />
        <span className="hint logs-count">
          {isFiltering(filter) && `${shown.length.toLocaleString()} of `}
          {entries.length.toLocaleString()} {entries.length === 1 ? "entry" : "entries"}
          {loading && ", loading…"}
        </span>
        <div className="logs-actions">
          <LogActions shown={shown} filter={filter} />
          <IconButton icon={X} label="Close the log" onClick={toggleLogs} />
        </div>
      </div>
      {error && (
        <Notice tone="danger" urgent actions={<Button onClick={() => mirror.reload()}>Try again</Button>}>
          The log couldn't be loaded. {error}
        </Notice>
      )}
      {shown.length > 0 && <LogList key={queryOf(filter).toString()} entries={shown} titles={titles} />}
      {shown.length === 0 && !loading && !error && <NoEntries filtered={entries.length > 0} />}
    </div>
  );
}

function NoEntries({ filtered }: { filtered: boolean }) {
  return filtered ? (
    <Placeholder>
      <p>No entry matches.</p>
      <Button onClick={() => logFilter.set(NO_FILTER)}>Show all</Button>
    </Placeholder>
  ) : (
    <Placeholder>Sends, scripts' output and model calls appear here as they happen.</Placeholder>
  );
}
