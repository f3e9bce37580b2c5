import { X } from "lucide-react";
import { formatCount } from "../base/format";
import { useStore } from "../base/store";
import { Button, IconButton, ToggleButton } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { showError } from "../ui/Toasts";
import { lastPaste, pasteAsNewInstead, undoPaste } from "./curlPaste";

/** Says what a pasted cURL command did to this request, and what it had that a request can't carry. */
export function PasteNotice({ requestId }: { requestId: string }) {
  const paste = useStore(lastPaste);
  if (!paste?.requestIds.includes(requestId)) {
    return null;
  }
  const inPlace = paste.intoId === requestId;
  const warnings = [...new Set(paste.warnings.map(({ message }) => message))];
  const actions = (
    <>
      <Button onClick={() => undoPaste(paste).catch(showError)}>Undo</Button>
      {inPlace && (
        <ToggleButton onClick={() => pasteAsNewInstead(paste).catch(showError)}>As a new request</ToggleButton>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => lastPaste.set(null)} />
    </>
  );
  return (
    <Notice tone={warnings.length > 0 ? "warning" : "success"} urgent actions={actions}>
      Imported cURL {inPlace ? "into this request" : `as ${formatCount(paste.requestIds.length, "new request")}`}.
      {warnings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
        <ul className="paste-warnings" aria-label="Warnings" tabIndex={0}>
          {warnings.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
