import { type ReactNode, useCallback } from "react";
import type { StreamFormat } from "../body/kinds";
import { type BodySource, wholeText } from "../body/source";
import { Pending } from "../Pending";
import { breathe, SLICE_LENGTH } from "../work/slices";
import { useWork } from "../work/useWork";
import EventList from "./EventList";
import { EventParser, type StreamEvent } from "./EventParser";

/** The list keeps a measure of each row, and browsers limit its height. */
const MOST_EVENTS = 50_000;

interface StoredEventsProps {
  source: BodySource;
  format: StreamFormat;
  lead: ReactNode;
  tail: ReactNode;
}

export function StoredEvents({ source: { exchange, response, stored }, format, lead, tail }: StoredEventsProps) {
  const { data: events, error } = useWork(
    useCallback(
      async (signal) => parse(await wholeText({ exchange, response, stored }, signal), format, signal),
      [exchange, response, stored, format],
    ),
  );
  if (!events) {
    return <Pending error={error} />;
  }
  const isCut = (events[0]?.number ?? 1) > 1;
  const note = isCut ? `These are the last ${MOST_EVENTS.toLocaleString()} events. Raw has all of them.` : "";
  return <EventList events={events} note={note} lead={lead} tail={tail} />;
}

async function parse(body: string | Blob, format: StreamFormat, signal: AbortSignal): Promise<StreamEvent[]> {
  const text = typeof body === "string" ? body : await body.text();
  const parser = new EventParser(format);
  let events: StreamEvent[] = [];
  for (let start = 0; start < text.length; start += SLICE_LENGTH) {
    await breathe(signal);
    events = events.slice(-MOST_EVENTS).concat(parser.push(text.slice(start, start + SLICE_LENGTH)));
  }
  return events.concat(parser.end()).slice(-MOST_EVENTS);
}
