import { type KeyboardEvent, type Ref, useMemo } from "react";
import type { Level, LogEntry } from "../api/types";
import { useStore } from "../base/store";
import { useSelectedId } from "../requests/selection";
import { Select, TextInput } from "../ui/inputs";
import { DRAWER_ID } from "./drawer";
import { type Filter, LEVELS, LONGEST_SEARCH, logFilter } from "./filter";

const LEVEL_NAMES: Record<Level, string> = { debug: "Debug", info: "Info", warn: "Warnings", error: "Errors" };

const SOURCES: { value: Filter["source"]; name: string }[] = [
  { value: "", name: "All sources" },
  { value: "script", name: "Script" },
  { value: "network", name: "Network" },
  { value: "model", name: "Model" },
  { value: "system", name: "System" },
];

interface LogFiltersProps {
  searchRef: Ref<HTMLInputElement>;
  entries: LogEntry[];
  /** The requests' titles by their ids. */
  titles: Map<string, string>;
}

export function LogFilters({ searchRef, entries, titles }: LogFiltersProps) {
  const filter = useStore(logFilter);
  const change = (patch: Partial<Filter>) => logFilter.set({ ...filter, ...patch });
  const requests = useRequestOptions(entries, titles, filter.requestId);

  function toggle(level: Level) {
    change({ levels: LEVELS.filter((each) => filter.levels.includes(each) !== (each === level)) });
  }

  return (
    <>
      <TextInput
        ref={searchRef}
        type="search"
        className="logs-search"
        aria-label="Search the log"
        placeholder="Search the log"
        // On a phone, the keyboard would cover what the user came to read.
        autoFocus={matchMedia("(pointer: fine)").matches}
        maxLength={LONGEST_SEARCH}
        value={filter.text}
        onChange={(text) => change({ text })}
        onKeyDown={enterList}
      />
      <fieldset className="segments logs-levels" aria-label="Levels">
        {LEVELS.map((level) => (
          <button
            key={level}
            type="button"
            className="segment"
            aria-pressed={filter.levels.includes(level)}
            onClick={() => toggle(level)}
          >
            {LEVEL_NAMES[level]}
          </button>
        ))}
      </fieldset>
      <Select aria-label="Source" options={SOURCES} value={filter.source} onChange={(source) => change({ source })} />
      <Select
        aria-label="About request"
        className="logs-requests"
        options={requests}
        value={filter.requestId}
        onChange={(requestId) => change({ requestId })}
      />
    </>
  );
}

function enterList(event: KeyboardEvent): void {
  if (event.key === "ArrowDown") {
    event.preventDefault();
    document.querySelector<HTMLElement>(`#${DRAWER_ID} .log-row[tabindex="0"]`)?.focus();
  }
}

/** The open request first, then those that the log mentions. */
function useRequestOptions(entries: LogEntry[], titles: Map<string, string>, chosenId: string) {
  const selectedId = useSelectedId();
  return useMemo(() => {
    const mentioned = new Set(entries.map(({ requestId }) => requestId)).add(chosenId);
    const options = [{ value: "", name: "All requests" }];
    if (selectedId !== null && titles.has(selectedId)) {
      options.push({ value: selectedId, name: `${titles.get(selectedId)} (open)` });
    }
    for (const [id, name] of titles) {
      if (id !== selectedId && mentioned.has(id)) {
        options.push({ value: id, name });
      }
    }
    if (chosenId !== "" && !titles.has(chosenId)) {
      options.push({ value: chosenId, name: "A deleted request" });
    }
    return options;
  }, [entries, titles, selectedId, chosenId]);
}
