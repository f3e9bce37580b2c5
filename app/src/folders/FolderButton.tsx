import "./folders.css";
import { Folder } from "lucide-react";
import type { ApiRequest } from "../api/types";
import { openMove } from "../requests/commands";
import { Button } from "../ui/Button";
import { formatPath } from "./paths";

/** Shows a request's folder, and lets the user choose another. */
export function FolderButton({ request }: { request: ApiRequest }) {
  const shown = formatPath(request.folder);
  return (
    <Button
      variant="quiet"
      className="folder-button"
      icon={Folder}
      aria-label={`Folder: ${shown || "none"}`}
      title={shown ? `Move from ${shown}` : "Move to a folder"}
      onClick={() => openMove(request)}
    >
      {shown && (
        <span className="truncate folder-crumbs">
          <bdi dir="ltr">{shown}</bdi>
        </span>
      )}
    </Button>
  );
}
