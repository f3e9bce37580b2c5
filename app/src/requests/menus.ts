import { Copy, Download, FileText, FolderInput, FolderPlus, KeyRound, Pencil, Plus, Trash2 } from "lucide-react";
import { documentFolder } from "../docs/documentation";
import { editFolder } from "../folders/folders";
import { openExport } from "../transfer/transfer";
import type { MenuItem } from "../ui/Menu";
import { showError } from "../ui/Toasts";
import { newRequest, openMove, openNewFolder } from "./commands";
import { exportItems } from "./exportItems";
import { deleteItem, duplicateItem, type Item } from "./items";

/** What can be done with a request or a folder. `rename` is the tree's, whose keys are then shown too. */
export function menuOf(item: Item, rename?: () => void): MenuItem[] {
  const key = (name: string) => rename && name;
  const arranging: MenuItem[] = [
    ...(rename ? [{ label: "Rename", icon: Pencil, shortcut: "F2", run: rename }] : []),
    { label: "Duplicate", icon: Copy, run: () => duplicateItem(item).catch(showError) },
    { label: "Move to…", icon: FolderInput, shortcut: key("M"), run: () => openMove(item) },
  ];
  const deleting = [
    { label: "Delete", icon: Trash2, shortcut: key("Del"), run: () => deleteItem(item).catch(showError) },
  ];
  if (typeof item !== "string") {
    return grouped(arranging, exportItems(item), deleting);
  }
  const settings = [
    { label: "Folder auth", icon: KeyRound, run: () => editFolder(item) },
    { label: "Documentation", icon: FileText, run: () => documentFolder(item) },
    { label: "Export", icon: Download, run: () => openExport(item) },
  ];
  return grouped(creatingIn(item), arranging, settings, deleting);
}

export function creatingIn(folder: string): MenuItem[] {
  const where = folder === "" ? "" : " here";
  return [
    { label: `New request${where}`, icon: Plus, run: () => newRequest(folder) },
    { label: `New folder${where}`, icon: FolderPlus, run: () => openNewFolder(folder) },
  ];
}

function grouped(...groups: MenuItem[][]): MenuItem[] {
  return groups.flatMap((group, number) =>
    group.map((item, index) => ({ ...item, divided: number > 0 && index === 0 })),
  );
}
