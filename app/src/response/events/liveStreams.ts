import { connection, onFrame, sendFrame } from "../../api/socket";
import type { StreamUpdate } from "../../api/types";
import { Store, useStore } from "../../base/store";
import { streamFormatOf } from "../body/kinds";
import { EventParser, type StreamEvent } from "./EventParser";

/** While a stream is open. Its exchange has all of them afterwards. */
const MOST_EVENTS = 5000;

export interface LiveStream {
  /** The first update that this page got. */
  head: StreamUpdate;
  parser: EventParser;
  events: StreamEvent[];
  /** The offset at which the next update should begin. */
  end: number;
  /** Whether events are missing from the list. */
  partial: boolean;
  done: boolean;
}

/** By request id, whichever window sent it. Of two sends of one request, the later is followed. */
const streams = new Store<Record<string, LiveStream>>({});

export function useLiveStream(requestId: string): LiveStream | undefined {
  return useStore(streams)[requestId];
}

export function followStreams(): void {
  onFrame((frame) => frame.type === "stream" && receive(frame.update));
  connection.subscribe(() => {
    streams.set({});
    if (connection.get() === "open") {
      // If the socket has closed again, the next one subscribes.
      sendFrame({ type: "subscribe", topic: "streams" }).catch(() => undefined);
    }
  });
}

export function forgetEndedStream(requestId: string): void {
  const { [requestId]: stream, ...others } = streams.get();
  if (stream?.done) {
    streams.set(others);
  }
}

function receive(update: StreamUpdate): void {
  const known = streams.get()[update.requestId];
  const isKnown = known?.head.streamId === update.streamId;
  if (known && !isKnown && !known.done && update.headers.length === 0) {
    return;
  }
  const stream = isKnown ? known : begin(update);
  const hasGap = update.offset > stream.end;
  if (hasGap) {
    stream.parser.resume();
  }
  const events = stream.events.concat(stream.parser.push(update.text));
  streams.set({
    ...streams.get(),
    [update.requestId]: {
      ...stream,
      events: events.slice(-MOST_EVENTS),
      end: update.offset + update.text.length,
      partial: stream.partial || hasGap || events.length > MOST_EVENTS,
      done: update.done,
    },
  });
}

function begin(head: StreamUpdate): LiveStream {
  const parser = new EventParser(streamFormatOf(head.mediaType) ?? "ndjson");
  return { head, parser, events: [], end: 0, partial: false, done: false };
}
