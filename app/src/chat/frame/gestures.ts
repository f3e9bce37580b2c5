import type { KeyboardEvent, PointerEvent } from "react";
import { type Grip, shift, shownPlace } from "./place";

const STEP_PX = 20;
const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Has the grip follow the pointer until it is let go. */
export function startDrag(down: PointerEvent<HTMLElement>, grip: Grip): void {
  if (down.button !== 0) {
    return;
  }
  const element: HTMLElement = down.currentTarget;
  const start = shownPlace();
  const dragging = new AbortController();
  const options = { signal: dragging.signal };
  element.setPointerCapture(down.pointerId);
  element.addEventListener(
    "pointermove",
    (move) => shift(start, grip, move.clientX - down.clientX, move.clientY - down.clientY),
    options,
  );
  element.addEventListener("lostpointercapture", () => dragging.abort(), options);
}

/** Arrows move the panel, and with Shift resize it. */
export function nudge(event: KeyboardEvent): void {
  const direction = DIRECTIONS[event.key];
  if (!direction || event.altKey) {
    return;
  }
  event.preventDefault();
  const [across, down] = [direction[0] * STEP_PX, direction[1] * STEP_PX];
  const start = shownPlace();
  if (event.shiftKey) {
    // Growing past the window's edge pushes the panel back in.
    shift({ ...start, width: start.width + across, height: start.height + down }, "move", 0, 0);
  } else {
    shift(start, "move", across, down);
  }
}
