import { useEffect } from "react";
import type { ApiRequest } from "../api/types";
import { useHasUnread } from "../chat/unread";
import { useSelectedRequest } from "../requests/requests";

export function PageTitle() {
  const request = useSelectedRequest();
  const mark = useHasUnread() ? "• " : "";
  const title = request ? `${mark}${nameOf(request)} · Dashbot` : `${mark}Dashbot`;
  useEffect(() => {
    document.title = title;
  }, [title]);
  return null;
}

/** A browser keeps titles in its history, so a URL loses the parts that hold credentials. */
function nameOf({ name, url }: ApiRequest): string {
  return name || url.replace(/[?#].*/s, "").replace(/[^/]*@/, "") || "Untitled request";
}
