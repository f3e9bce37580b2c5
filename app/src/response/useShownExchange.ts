import { useState } from "react";
import { hasStatus } from "../api/http";
import { useExchange, useLatestExchange } from "./exchanges";

/** The latest send, or an earlier one from when it is chosen until it is deleted or another becomes the latest. */
export function useShownExchange(requestId: string) {
  const latest = useLatestExchange(requestId);
  const latestId = latest.data?.id;
  const [choice, setChoice] = useState<{ id: string | null; latestId?: string }>({ id: null });
  const earlierId = choice.latestId === latestId && choice.id !== latestId ? choice.id : null;
  const earlier = useExchange(earlierId);
  const isEarlier = earlierId !== null && !hasStatus(earlier.error, 404);
  const { data, error } = isEarlier ? earlier : latest;
  return { exchange: data, error, isEarlier, show: (id: string | null) => setChoice({ id, latestId }) };
}
