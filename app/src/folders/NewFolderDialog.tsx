import { useMutation } from "@tanstack/react-query";
import { type FormEvent, useState } from "react";
import { createFolder } from "../requests/arranging";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { TextInput } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { formatPath, joinPath, tidyPath } from "./paths";

export function NewFolderDialog({ parent, onClose }: { parent: string; onClose: () => void }) {
  const [name, setName] = useState("");
  const creation = useMutation({ mutationFn: createFolder, onSuccess: onClose });

  function submit(event: FormEvent) {
    event.preventDefault();
    creation.mutate(joinPath(parent, tidyPath(name)));
  }

  return (
    <Dialog
      title="New folder"
      description={parent === "" ? "At the top level." : `In ${formatPath(parent)}.`}
      onClose={onClose}
    >
      <form onSubmit={submit}>
        <div className="folder-choice">
          <TextInput aria-label="Folder name" placeholder="Name" autoFocus value={name} onChange={setName} />
          <ErrorNotice error={creation.error} />
        </div>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={creation.isPending || tidyPath(name) === ""}>
            Create
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
