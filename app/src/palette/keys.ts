export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

export const MODIFIER = IS_APPLE ? "⌘" : "Ctrl";

/** The window's own shortcuts, as they are shown. useShortcuts.ts listens for them. */
export const KEYS = {
  palette: `${MODIFIER}+K`,
  list: `${MODIFIER}+B`,
  panel: `${MODIFIER}+J`,
  logs: "Ctrl+`",
  shortcuts: "?",
};
