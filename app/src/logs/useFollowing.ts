import { type RefObject, useLayoutEffect, useRef, useState } from "react";

const NEAR_END_PX = 8;

/** Keeps a scroller at its end after each render, until the user scrolls up or `follow` says otherwise. */
export function useFollowing(scroller: RefObject<HTMLElement | null>) {
  const [following, setFollowing] = useState(true);
  // The state as of now: the virtualiser renders within a scroll event, before React has applied a new state.
  const current = useRef(true);
  const lastTop = useRef(0);

  function follow(value: boolean) {
    current.current = value;
    setFollowing(value);
  }

  useLayoutEffect(() => {
    const element = scroller.current;
    if (element && current.current) {
      element.scrollTop = element.scrollHeight;
      lastTop.current = element.scrollTop;
    }
  });

  /** For the capturing phase, to come before the virtualiser's listener. */
  function noteScroll() {
    const { scrollTop, scrollHeight, clientHeight } = scroller.current as HTMLElement;
    const gap = scrollHeight - scrollTop - clientHeight;
    if (scrollTop < lastTop.current && gap > 1) {
      follow(false);
    } else if (scrollTop > lastTop.current && gap < NEAR_END_PX) {
      follow(true);
    }
    lastTop.current = scrollTop;
  }

  return { following, follow, noteScroll };
}
