import "./shortcuts.css";
import { SEND_SHORTCUT } from "../response/shortcut";
import { Dialog } from "../ui/Dialog";
import { KEYS, MODIFIER } from "./keys";

const GROUPS: Record<string, [does: string, keys: string][]> = {
  Anywhere: [
    ["Search or run a command", KEYS.palette],
    ["Send the request", SEND_SHORTCUT],
    ["Show or hide the request list", KEYS.list],
    ["Show or hide the Dashbot panel", KEYS.panel],
    ["Show or hide the logs", KEYS.logs],
    ["Show this sheet, unless typing", KEYS.shortcuts],
  ],
  "Dashbot panel": [
    ["Ask", "Enter"],
    ["Add a line", "Shift+Enter"],
    ["Move it, from its grip", "Arrows"],
    ["Resize it, from its grip", "Shift+Arrows"],
  ],
  "Bodies and scripts": [
    ["Search", `${MODIFIER}+F`],
    ["List completions", "Ctrl+Space"],
    ["Comment lines out or in", `${MODIFIER}+/`],
  ],
  "List and panes": [
    ["Open a request", "Enter"],
    ["Rename it", "F2"],
    ["Resize a pane, from its edge", "Arrows"],
    ["Reset that pane's size", "Enter"],
  ],
};

export default function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog size="medium" title="Keyboard shortcuts" description="Tab reaches everything else." onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it. */}
      <div className="dialog-body shortcuts" tabIndex={0}>
        {Object.entries(GROUPS).map(([title, shortcuts]) => (
          <div key={title}>
            <h3 className="pane-title">{title}</h3>
            <dl>
              {shortcuts.map(([does, keys]) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    <kbd>{keys}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </Dialog>
  );
}
