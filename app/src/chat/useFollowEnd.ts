import { useCallback, useLayoutEffect, useRef } from "react";
import { Store } from "../base/store";

const NEAR_END_PX = 24;
const ABOVE_REPLY_PX = 12;

const returns = new Store(0);

/** For a message that the user brought about from further up in the thread. */
export function returnToEnd(): void {
  returns.set(returns.get() + 1);
}

/**
 * Keeps a scroller at the end of its growing content until the user scrolls up or unfolds something. It stops at the
 * start of a reply that comes whole and doesn't fit. A new `turnId` returns to the end.
 */
export function useFollowEnd(turnId: string | undefined) {
  const scroller = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const following = useRef(true);

  useLayoutEffect(() => {
    if (turnId !== undefined) {
      following.current = true;
    }
  }, [turnId]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !content.current) {
      return;
    }
    let lastTop = element.scrollTop;
    const noteScroll = () => {
      following.current = isAtEnd(element) || (following.current && element.scrollTop >= lastTop);
      lastTop = element.scrollTop;
    };
    const observer = new ResizeObserver(() => {
      if (following.current) {
        const start = startOfLastReply(element);
        element.scrollTop = start ?? element.scrollHeight;
        following.current = start === null || isAtEnd(element);
      }
    });
    const noteUnfolding = ({ target }: Event) => {
      following.current &&= !(target as Element).closest("[aria-expanded], summary");
    };
    const unsubscribe = returns.subscribe(() => {
      following.current = true;
      element.scrollTop = element.scrollHeight;
    });
    observer.observe(element);
    observer.observe(content.current);
    element.addEventListener("scroll", noteScroll);
    element.addEventListener("click", noteUnfolding);
    return () => {
      unsubscribe();
      observer.disconnect();
      element.removeEventListener("scroll", noteScroll);
      element.removeEventListener("click", noteUnfolding);
    };
  }, []);

  const stopFollowing = useCallback(() => {
    following.current = false;
  }, []);

  return { scroller, content, stopFollowing };
}

function isAtEnd({ scrollHeight, scrollTop, clientHeight }: Element): boolean {
  return scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
}

/** The scroll position that puts a finished last reply at the top, unless the reader is past its start already. */
function startOfLastReply(scroller: Element): number | null {
  const reply = scroller.querySelector(".message:last-child > [data-finished]");
  const distance = reply ? reply.getBoundingClientRect().top - scroller.getBoundingClientRect().top : -1;
  return distance < 0 ? null : scroller.scrollTop + distance - ABOVE_REPLY_PX;
}
