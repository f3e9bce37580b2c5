import "./folders.css";
import { Folder } from "lucide-react";
import { type FormEvent, useId, useMemo, useState } from "react";
import type { ApiRequest } from "../api/types";
import { pathsTo } from "../requests/folders";
import { useRequests } from "../requests/requests";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { TextInput } from "../ui/inputs";
import { useInheritance } from "./folders";
import { Inheritance } from "./InheritedAuth";
import { formatPath, tidyPath } from "./paths";

interface FolderButtonProps {
  request: ApiRequest;
  onMove: (folder: string) => void;
}

/** Shows a request's folder, and lets the user choose another. */
export function FolderButton({ request, onMove }: FolderButtonProps) {
  const [moving, setMoving] = useState(false);
  const shown = formatPath(request.folder);
  return (
    <>
      <Button
        variant="quiet"
        className="folder-button"
        icon={Folder}
        aria-label={`Folder: ${shown || "none"}`}
        title="Move to a folder"
        onClick={() => setMoving(true)}
      >
        {shown && <span className="truncate">{shown}</span>}
      </Button>
      {moving && <MoveDialog request={request} onMove={onMove} onClose={() => setMoving(false)} />}
    </>
  );
}

function MoveDialog({ request, onMove, onClose }: FolderButtonProps & { onClose: () => void }) {
  const [typed, setTyped] = useState(request.folder);
  const listId = useId();
  const requests = useRequests().data;
  const paths = useMemo(() => [...new Set(requests?.flatMap(({ folder }) => pathsTo(folder)))], [requests]);
  const path = paths.includes(typed) ? typed : tidyPath(typed);
  const inheritance = useInheritance(path);

  function move(event: FormEvent) {
    event.preventDefault();
    onMove(path);
    onClose();
  }

  return (
    <Dialog
      title="Move to a folder"
      description="Put a slash between levels. A new name makes a folder."
      onClose={onClose}
    >
      <form onSubmit={move}>
        <div className="folder-choice">
          <TextInput
            aria-label="Folder"
            placeholder="No folder"
            list={listId}
            autoFocus
            value={typed}
            onChange={setTyped}
          />
          <datalist id={listId}>
            {paths.map((known) => (
              <option key={known} value={known} />
            ))}
          </datalist>
          {request.auth.type === "inherit" && inheritance && (
            <p className="hint">
              <Inheritance within={path} source={inheritance.source} />
            </p>
          )}
        </div>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Move
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
