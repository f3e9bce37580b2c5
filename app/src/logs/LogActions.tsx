import { Download, Trash2 } from "lucide-react";
import { useState } from "react";
import type { LogEntry } from "../api/types";
import { Button, IconButton } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { Menu } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { clearLog } from "./entries";
import { type Filter, isFiltering } from "./filter";
import { downloadEntries, textOf } from "./text";

/** Each acts on the entries that the filter shows. */
export function LogActions({ shown, filter }: { shown: LogEntry[]; filter: Filter }) {
  const [confirming, setConfirming] = useState(false);
  const disabled = shown.length === 0;

  function clear() {
    setConfirming(false);
    clearLog(filter).catch(showError);
  }

  return (
    <>
      <CopyButton label="Copy the entries shown" text={() => textOf(shown)} />
      <IconButton
        icon={Trash2}
        label="Clear the entries shown"
        // Not disabled outright, since the focus comes back here after the dialog.
        aria-disabled={disabled}
        onClick={() => setConfirming(!disabled)}
      />
      <Menu
        label="Download the entries shown"
        icon={Download}
        items={[
          { label: "As text", icon: Download, disabled, run: () => downloadEntries(shown, "log") },
          { label: "As JSON Lines", icon: Download, disabled, run: () => downloadEntries(shown, "jsonl") },
        ]}
      />
      {confirming && (
        <Dialog
          title={isFiltering(filter) ? "Clear the entries that match?" : "Clear the whole log?"}
          description="They are deleted for good, for everyone who uses this workspace. The history of sends stays."
          onClose={() => setConfirming(false)}
        >
          <div className="dialog-actions">
            <Button onClick={() => setConfirming(false)}>Cancel</Button>
            <Button variant="primary" onClick={clear}>
              Clear
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
