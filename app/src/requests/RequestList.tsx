import "./requests.css";
import { useVirtualizer } from "@tanstack/react-virtual";
import { Plus } from "lucide-react";
import { useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import type { ApiRequest } from "../api/types";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { Placeholder } from "../ui/Placeholder";
import { showError } from "../ui/Toasts";
import { RequestRow } from "./RequestRow";
import { createRequest } from "./requests";
import { useSelectedId } from "./selection";

const ROW_HEIGHT_PX = 30;

export function RequestList({ requests }: { requests: ApiRequest[] }) {
  const [filter, setFilter] = useState("");
  const settledFilter = useDeferredValue(filter);
  const shown = useMemo(() => matching(requests, settledFilter), [requests, settledFilter]);

  function create() {
    setFilter("");
    createRequest().catch(showError);
  }

  return (
    <>
      <div className="pane-head">
        <TextInput
          type="search"
          aria-label="Filter requests"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
        <IconButton icon={Plus} label="New request" onClick={create} />
      </div>
      {shown.length > 0 ? (
        <Rows requests={shown} />
      ) : (
        <Placeholder>{requests.length > 0 ? "No request matches." : "No requests yet."}</Placeholder>
      )}
    </>
  );
}

function Rows({ requests }: { requests: ApiRequest[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const selectedId = useSelectedId();
  const selectedIndex = requests.findIndex(({ id }) => id === selectedId);
  const virtualizer = useVirtualizer({
    count: requests.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT_PX,
    overscan: 10,
  });

  useEffect(() => {
    if (selectedIndex >= 0) {
      virtualizer.scrollToIndex(selectedIndex);
    }
  }, [virtualizer, selectedIndex]);

  return (
    <div ref={scroller} className="request-scroller">
      <ul className="request-list" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start, size }) => {
          const request = requests[index] as ApiRequest;
          return (
            <li key={request.id} style={{ top: start, height: size }}>
              <RequestRow request={request} selected={index === selectedIndex} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}

/** The requests that hold every word of the filter. */
function matching(requests: ApiRequest[], filter: string): ApiRequest[] {
  const words = filter.toLowerCase().split(/\s+/);
  return requests.filter(({ method, folder, name, url }) => {
    const text = `${method} ${folder} ${name} ${url}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
