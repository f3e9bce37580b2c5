import "./transfer.css";
import { useMutation } from "@tanstack/react-query";
import { type KeyboardEvent, useRef, useState } from "react";
import { DropZone } from "../chat/attachments/DropZone";
import { FileButton } from "../chat/attachments/FileButton";
import { FileChip } from "../chat/attachments/FileChip";
import { divertPaste } from "../chat/attachments/files";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { VERBATIM } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { ImportPreview } from "./ImportPreview";
import { importSource, isUrl, previewImport } from "./importing";
import { closeTransfer } from "./transfer";

export default function ImportDialog() {
  const [text, setText] = useState("");
  const [file, setFile] = useState<File>();
  const main = useRef<HTMLButtonElement>(null);
  const preview = useMutation({ mutationFn: previewImport });
  const saving = useMutation({ mutationFn: importSource, onSuccess: closeTransfer });
  const source = file ?? text;
  const ready = source !== "" && !preview.isPending && !saving.isPending;

  function takeFile(taken: File | undefined) {
    setFile(taken);
    saving.reset();
    if (taken) {
      preview.mutate(taken);
    } else {
      preview.reset();
    }
    main.current?.focus();
  }

  function type(typed: string) {
    setText(typed);
    preview.reset();
    saving.reset();
  }

  function proceed() {
    if (ready) {
      (preview.data ? saving : preview).mutate(source);
    }
  }

  function proceedOnShortcut(event: KeyboardEvent) {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      proceed();
    }
  }

  return (
    <Dialog
      title="Import"
      description="cURL, OpenAPI, Postman, Insomnia, HAR or a Dashbot export. You see it before anything is saved."
      size="medium"
      onClose={closeTransfer}
      onKeyDown={proceedOnShortcut}
    >
      <DropZone invitation="Drop the file to read it" onFile={takeFile}>
        <div className="transfer-body">
          {file ? (
            <FileChip file={file} onRemove={() => takeFile(undefined)} />
          ) : (
            <textarea
              {...VERBATIM}
              autoFocus
              className="input code transfer-text"
              aria-label="Text or URL"
              placeholder="Paste text or a URL, or drop a file here"
              rows={preview.data ? 3 : 8}
              value={text}
              onChange={(event) => type(event.target.value)}
              onPaste={(event) => divertPaste(event, takeFile)}
            />
          )}
          <ErrorNotice error={saving.error ?? preview.error} />
          {preview.data && <ImportPreview result={preview.data} />}
        </div>
      </DropZone>
      <div className="dialog-foot transfer-foot">
        <FileButton label="Choose a file" onFile={takeFile} />
        <span className="hint" role="status">
          {preview.isPending && (isUrl(source) ? "Fetching…" : "Reading…")}
          {saving.isPending && "Importing…"}
        </span>
        {/* Never disabled, so that it keeps the focus; and a double click on Preview doesn't import. */}
        <Button ref={main} variant="primary" aria-disabled={!ready} onClick={(event) => event.detail <= 1 && proceed()}>
          {preview.data ? "Import" : "Preview"}
        </Button>
      </div>
    </Dialog>
  );
}
