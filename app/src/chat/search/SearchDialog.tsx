import "./search.css";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { keys } from "../../api/cache";
import { http, route } from "../../api/http";
import type { ThreadHit, ThreadHits } from "../../api/types";
import { formatCount, formatTime } from "../../base/format";
import { useSettled } from "../../base/useSettled";
import { Finder } from "../../ui/Finder";
import { showThread } from "../jumps";

const TYPING_PAUSE_MS = 150;
/** The server's limit. */
const LONGEST_QUERY = 200;
const MARKDOWN_MARKS = /\*\*|`+/g;

export default function SearchDialog({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState("");
  const sought = useSettled(query.trim(), TYPING_PAUSE_MS);
  const { data, error } = useQuery<ThreadHits>({
    queryKey: keys.threadSearch(sought),
    queryFn: () => http.get(route`/threads/search?q=${sought}`),
    enabled: sought !== "",
    placeholderData: (earlier) => (sought === "" ? undefined : earlier),
    gcTime: 0,
  });
  return (
    <Finder
      title="Search threads"
      placeholder="Search all threads"
      query={query}
      maxLength={LONGEST_QUERY}
      onQuery={setQuery}
      choices={(data?.items ?? []).map((hit) => ({
        key: hit.messageId,
        content: <HitView hit={hit} />,
        run: () => showThread(hit.threadId, hit.messageId),
      }))}
      status={error?.message ?? statusOf(sought, data)}
      onClose={onClose}
    />
  );
}

function HitView({ hit }: { hit: ThreadHit }) {
  const plain = (text: string) => (hit.role === "user" ? text : text.replace(MARKDOWN_MARKS, ""));
  return (
    <div className="hit">
      <strong className="truncate">{hit.title}</strong>
      <span className="hint">
        {hit.role === "user" ? "You" : hit.agent ? `Agent: ${hit.agent}` : "Dashbot"}, {formatTime(hit.time)}
      </span>
      <span className="hit-text">
        {plain(hit.before)}
        <mark>{hit.match}</mark>
        {plain(hit.after)}
      </span>
    </div>
  );
}

function statusOf(sought: string, hits: ThreadHits | undefined): string {
  if (sought === "") {
    return "Finds text in your questions and Dashbot's replies.";
  }
  if (!hits) {
    return "Searching…";
  }
  const count = hits.items.length === 0 ? "No message matches" : formatCount(hits.items.length, "message");
  return hits.truncated ? `${count} among the newest. Older ones were not searched.` : `${count}.`;
}
