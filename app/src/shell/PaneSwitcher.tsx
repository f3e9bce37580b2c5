import { useStore } from "../base/store";
import { useHasUnread } from "../chat/unread";
import { logsOpen } from "../logs/drawer";
import { Segments } from "../ui/Segments";
import { type Pane, visiblePane } from "./panes";

const PANES: { value: Pane; name: string }[] = [
  { value: "list", name: "Requests" },
  { value: "editor", name: "Editor" },
  { value: "chat", name: "Dashbot" },
];

export function PaneSwitcher() {
  const pane = useStore(visiblePane);
  const covered = useStore(logsOpen);
  const unread = useHasUnread();
  return (
    <nav className="pane-switcher" aria-label="Panes">
      <Segments
        label="Pane"
        options={PANES.map((option) => ({ ...option, filled: unread && option.value === "chat" }))}
        value={covered ? undefined : pane}
        onChange={(chosen) => visiblePane.set(chosen)}
      />
    </nav>
  );
}
