import "./scroller.css";
import type { ReactNode } from "react";

interface ScrollerProps {
  label: string;
  className?: string;
  children: ReactNode;
}

/** Content that scrolls in its place, by keyboard too. */
export function Scroller({ label, className = "", children }: ScrollerProps) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
    <figure className={`scroller ${className}`} aria-label={label} tabIndex={0}>
      {children}
    </figure>
  );
}
