import { focusPane, type Pane } from "./panes";

const TARGETS: { pane: Pane; name: string }[] = [
  { pane: "editor", name: "Skip to the editor" },
  { pane: "list", name: "Skip to the list" },
  { pane: "chat", name: "Skip to the panel" },
];

/** Buttons, since the address's fragment names the selected request. */
export function SkipLinks() {
  return TARGETS.map(({ pane, name }) => (
    <button key={pane} type="button" className="skip-link" onClick={() => focusPane(pane)}>
      {name}
    </button>
  ));
}
