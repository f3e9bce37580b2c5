import { useStore } from "../base/store";
import { Segments } from "../ui/Segments";
import { type Pane, visiblePane } from "./panes";

const PANES: { value: Pane; name: string }[] = [
  { value: "list", name: "Requests" },
  { value: "editor", name: "Editor" },
  { value: "chat", name: "Dashbot" },
];

export function PaneSwitcher() {
  return (
    <nav className="pane-switcher" aria-label="Panes">
      <Segments label="Pane" options={PANES} value={useStore(visiblePane)} onChange={(pane) => visiblePane.set(pane)} />
    </nav>
  );
}
