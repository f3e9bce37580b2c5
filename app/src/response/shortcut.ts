import { useEffect, useEffectEvent } from "react";

export const SEND_SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘+Enter" : "Ctrl+Enter";

/** Listens on the whole page, except in dialogs and where a control has used the key itself. */
export function useSendShortcut(send: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const pressed = event.key === "Enter" && (event.ctrlKey || event.metaKey) && !event.repeat;
    const inDialog = event.target instanceof Element && event.target.closest('[role="dialog"]');
    if (pressed && !inDialog && !event.defaultPrevented) {
      event.preventDefault();
      send();
    }
  });

  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
}
