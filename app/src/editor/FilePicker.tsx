import { useMutation } from "@tanstack/react-query";
import { Paperclip } from "lucide-react";
import { type ChangeEvent, useRef } from "react";
import { uploadAttachment } from "../api/attachments";
import { Button, IconButton } from "../ui/Button";
import { showError } from "../ui/Toasts";

interface FileReference {
  fileName: string;
  attachmentId: string | null;
}

interface FilePickerProps {
  label: string;
  file: FileReference;
  iconOnly?: boolean;
  onChange: (file: FileReference) => void;
}

/** Uploads the chosen file as an attachment. */
export function FilePicker({ label, file, iconOnly = false, onChange }: FilePickerProps) {
  const input = useRef<HTMLInputElement>(null);
  // A running mutation takes the options of the latest render, so edits made during the upload are kept.
  const upload = useMutation({
    mutationFn: uploadAttachment,
    onSuccess: ({ id, name }) => onChange({ fileName: name, attachmentId: id }),
    onError: showError,
  });

  function uploadChosen({ target }: ChangeEvent<HTMLInputElement>) {
    const chosen = target.files?.[0];
    if (chosen) {
      upload.mutate(chosen);
    }
    // Otherwise choosing the same file again, after editing it, would go unnoticed.
    target.value = "";
  }

  const open = () => input.current?.click();
  return (
    <>
      <input ref={input} type="file" hidden aria-label={label} onChange={uploadChosen} />
      {iconOnly && !upload.isPending ? (
        <IconButton icon={Paperclip} label={`Choose ${label.toLowerCase()}`} onClick={open} />
      ) : (
        <Button className="file-button" icon={Paperclip} disabled={upload.isPending} onClick={open}>
          <span className="truncate">{upload.isPending ? "Uploading…" : describe(file)}</span>
        </Button>
      )}
    </>
  );
}

function describe({ fileName, attachmentId }: FileReference): string {
  if (attachmentId !== null) {
    return fileName || "Unnamed file";
  }
  return `Choose ${fileName || "a file"}…`;
}
