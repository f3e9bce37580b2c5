import { Download, Trash2 } from "lucide-react";
import { useState } from "react";
import { Confirmation } from "../ui/Confirmation";
import { Menu } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { clearThread, exportThread, useThread } from "./threads";
import { forgetTurn, isRunning, useTurn } from "./turns";

export function ThreadMenu({ threadId }: { threadId: string }) {
  const [confirming, setConfirming] = useState(false);
  const empty = !useThread(threadId).data?.length;
  const running = isRunning(useTurn(threadId));

  function clear() {
    forgetTurn(threadId);
    clearThread(threadId).catch(showError);
  }

  return (
    <>
      <Menu
        label="Thread actions"
        items={[
          {
            label: "Export as Markdown",
            icon: Download,
            disabled: empty,
            run: () => exportThread(threadId, "markdown"),
          },
          { label: "Export as JSON", icon: Download, disabled: empty, run: () => exportThread(threadId, "json") },
          { label: "Clear thread", icon: Trash2, disabled: empty || running, run: () => setConfirming(true) },
        ]}
      />
      {confirming && (
        <Confirmation
          title="Clear this thread?"
          description="Its messages are deleted for good. Changes that you applied stay."
          onClose={() => setConfirming(false)}
          verb="Clear"
          onConfirm={clear}
        />
      )}
    </>
  );
}
