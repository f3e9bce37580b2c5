import { remembered } from "../base/remembered";

export type Theme = "system" | "light" | "dark";

/** earlyTheme.js reads the same key. */
export const theme = remembered<Theme>("dashbot.theme", "system");

theme.subscribe(() => {
  document.documentElement.dataset.theme = theme.get();
});
