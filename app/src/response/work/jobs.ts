import { checksum } from "../history/checksum";
import { compareTexts } from "../history/compare";
import { layOut } from "../text/layout";

/** The work whose time grows with a body's size. It uses no DOM, so that a worker can do it. */
export const JOBS = { layOut, compareTexts, checksum };

export type Jobs = typeof JOBS;
