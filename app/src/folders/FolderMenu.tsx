import { Download, FileText, KeyRound, Plus } from "lucide-react";
import { documentFolder } from "../docs/documentation";
import type { Folder } from "../requests/folders";
import { createRequest } from "../requests/requests";
import { openExport } from "../transfer/transfer";
import { Menu } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { editFolder } from "./folders";

export function FolderMenu({ folder: { name, path }, isTabStop }: { folder: Folder; isTabStop: boolean }) {
  const create = () => createRequest({ folder: path, auth: { type: "inherit" } }).catch(showError);
  return (
    <Menu
      className="request-menu"
      label={`Actions for folder ${name}`}
      tabIndex={isTabStop ? 0 : -1}
      items={[
        { label: "New request here", icon: Plus, run: create },
        { label: "Folder auth", icon: KeyRound, run: () => editFolder(path) },
        { label: "Documentation", icon: FileText, run: () => documentFolder(path) },
        { label: "Export", icon: Download, run: () => openExport(path) },
      ]}
    />
  );
}
