import { SquareTerminal } from "lucide-react";
import { useEffect } from "react";
import { formatCount } from "../base/format";
import { useStore } from "../base/store";
import { Button } from "../ui/Button";
import { logsOpen, TOGGLE_ID, toggleLogs } from "./drawer";
import { MOST_COUNTED, useUnseenErrors } from "./unseen";

export function LogsButton() {
  const open = useStore(logsOpen);
  const unseen = useUnseenErrors();
  const many = unseen > MOST_COUNTED;
  const count = many ? `${MOST_COUNTED}+ unseen errors` : formatCount(unseen, "unseen error");

  useEffect(() => {
    function toggleOnShortcut(event: KeyboardEvent) {
      if (event.ctrlKey && event.code === "Backquote" && !document.querySelector('[role="dialog"]')) {
        event.preventDefault();
        toggleLogs();
      }
    }
    window.addEventListener("keydown", toggleOnShortcut);
    return () => window.removeEventListener("keydown", toggleOnShortcut);
  }, []);

  return (
    <Button
      id={TOGGLE_ID}
      variant="quiet"
      className="logs-button"
      icon={SquareTerminal}
      title="Logs (Ctrl+`)"
      aria-label={unseen === 0 ? "Logs" : `Logs, ${count}`}
      aria-expanded={open}
      onClick={toggleLogs}
    >
      <span className="logs-button-name">Logs</span>
      {unseen > 0 && <span className="badge badge-danger">{many ? `${MOST_COUNTED}+` : unseen}</span>}
    </Button>
  );
}
