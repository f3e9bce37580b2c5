import { Store, useStore } from "../base/store";

/** As in shell.css. */
const NARROW_BELOW_PX = 900;

export interface Size {
  width: number;
  height: number;
}

export const viewport = new Store(measure());
const narrow = new Store(isNarrow());

window.addEventListener("resize", () => {
  viewport.set(measure());
  narrow.set(isNarrow());
});

/** Whether the window shows one pane at a time. */
export function isNarrow(): boolean {
  return window.innerWidth < NARROW_BELOW_PX;
}

export function useNarrow(): boolean {
  return useStore(narrow);
}

function measure(): Size {
  return { width: window.innerWidth, height: window.innerHeight };
}
