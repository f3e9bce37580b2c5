import { clamp } from "../../base/clamp";
import { remembered } from "../../base/remembered";
import { panel } from "../../shell/panes";
import { type Size, viewport } from "../../shell/viewport";

interface Place extends Size {
  left: number;
  top: number;
}

/** The panel's sides that a gesture moves, by compass letters, or all of it. */
export type Grip = "move" | "n" | "e" | "s" | "w" | "ne" | "se" | "sw" | "nw";

const LEAST: Size = { width: 380, height: 320 };
const FIRST: Size = { width: 420, height: 600 };
const FIRST_MARGIN_PX = 16;
/** At first it stays clear of Send. */
const URL_BAR_BOTTOM_PX = 130;
/** The panel's head with its border, which is all that shows of it when minimised. */
const HEAD_PX = 46;

/** No width means that the user has not placed it yet. */
export const UNPLACED: Place = { left: 0, top: 0, width: 0, height: 0 };

export const chosenPlace = remembered("dashbot.panel.place", UNPLACED);

/** The nearest place that lies wholly in the window. */
export function fitted(chosen: Place, room: Size, minimised: boolean): Place {
  const place = chosen.width > 0 ? chosen : firstPlace(room);
  const width = Math.min(Math.max(place.width, LEAST.width), room.width);
  const height = Math.min(Math.max(place.height, LEAST.height), room.height);
  return {
    left: clamp(place.left, 0, room.width - width),
    top: clamp(place.top, 0, room.height - (minimised ? HEAD_PX : height)),
    width,
    height,
  };
}

export function shownPlace(): Place {
  return fitted(chosenPlace.get(), viewport.get(), panel.get().minimised);
}

/** Moves a grip of the panel by so many pixels from where it was at `start`. */
export function shift(start: Place, grip: Grip, across: number, down: number): void {
  const room = viewport.get();
  const place =
    grip === "move"
      ? { ...start, left: start.left + across, top: start.top + down }
      : resized(start, grip, across, down, room);
  chosenPlace.set(fitted(place, room, panel.get().minimised));
}

function resized(start: Place, sides: string, across: number, down: number, room: Size): Place {
  let { left, top } = start;
  let right = left + start.width;
  let bottom = top + start.height;
  if (sides.includes("w")) {
    left = clamp(left + across, 0, right - LEAST.width);
  } else if (sides.includes("e")) {
    right = clamp(right + across, left + LEAST.width, room.width);
  }
  if (sides.includes("n")) {
    top = clamp(top + down, 0, bottom - LEAST.height);
  } else if (sides.includes("s")) {
    bottom = clamp(bottom + down, top + LEAST.height, room.height);
  }
  return { left, top, width: right - left, height: bottom - top };
}

function firstPlace(room: Size): Place {
  const height = Math.min(FIRST.height, room.height - URL_BAR_BOTTOM_PX - FIRST_MARGIN_PX);
  return {
    left: room.width - FIRST.width - FIRST_MARGIN_PX,
    top: room.height - height - FIRST_MARGIN_PX,
    width: FIRST.width,
    height,
  };
}
