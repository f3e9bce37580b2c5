import { useLayoutEffect, useRef } from "react";
import { Store } from "../base/store";

const NEAR_END_PX = 24;

const returns = new Store(0);

/** For a message that the user brought about from further up in the thread. */
export function returnToEnd(): void {
  returns.set(returns.get() + 1);
}

/** Keeps a scroller at the end of its growing content until the user scrolls up. A new `turnId` returns to the end. */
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
      const atEnd = element.scrollHeight - element.scrollTop - element.clientHeight < NEAR_END_PX;
      following.current = atEnd || (following.current && element.scrollTop >= lastTop);
      lastTop = element.scrollTop;
    };
    const observer = new ResizeObserver(() => {
      if (following.current) {
        element.scrollTop = element.scrollHeight;
      }
    });
    const unsubscribe = returns.subscribe(() => {
      following.current = true;
      element.scrollTop = element.scrollHeight;
    });
    observer.observe(element);
    observer.observe(content.current);
    element.addEventListener("scroll", noteScroll);
    return () => {
      unsubscribe();
      observer.disconnect();
      element.removeEventListener("scroll", noteScroll);
    };
  }, []);

  return { scroller, content };
}
