import { useLayoutEffect, useState } from "react";
import type { Message } from "../api/types";
import { useStore } from "../base/store";
import { soughtMessage } from "./jumps";

/** Several screens of messages, which take a moment to render even with cards. */
const STEP = 30;
const TO_THE_END = Number.POSITIVE_INFINITY;

interface Stretch {
  start: number;
  end: number;
  /** The message to scroll to, once it is rendered. */
  target?: { id: string; found: boolean };
}

/** The part of a thread that is rendered: its end, or the surroundings of a sought message. A new turn ends the latter. */
export function useStretch(messages: Message[], turnId: string | undefined) {
  const latest: Stretch = { start: Math.max(0, messages.length - STEP), end: TO_THE_END };
  const [chosen, choose] = useState<Stretch & { turnId?: string }>();
  const holds = chosen && chosen.start < messages.length && (turnId === undefined || turnId === chosen.turnId);
  const { start, end, target } = holds ? chosen : latest;
  if (chosen && !holds) {
    choose(undefined);
  }
  const sought = useStore(soughtMessage);

  useLayoutEffect(() => {
    const index = sought === null ? -1 : messages.findIndex(({ id }) => id === sought);
    if (sought !== null && index >= 0) {
      soughtMessage.set(null);
      choose({
        start: Math.max(0, index - STEP / 2),
        end: endAt(index + STEP / 2, messages),
        target: { id: sought, found: true },
        turnId,
      });
    }
  }, [sought, messages, turnId]);

  const targetAt = (index: number) => ({ id: messages[index]?.id ?? "", found: false });
  return {
    shown: messages.slice(start, end),
    earlier: start,
    later: Math.max(0, messages.length - end),
    target,
    showEarlier: () => choose({ start: Math.max(0, start - STEP), end, target: targetAt(start - 1), turnId }),
    showLater: () => choose({ start, end: endAt(end + STEP, messages), target: targetAt(end), turnId }),
    showLatest: () => choose({ ...latest, target: targetAt(messages.length - 1), turnId }),
  };
}

function endAt(index: number, messages: Message[]): number {
  return index < messages.length ? index : TO_THE_END;
}
