import "./attachments.css";
import { type DragEvent, type ReactNode, useState } from "react";
import { showToast } from "../../ui/Toasts";
import { offerFiles } from "./files";

interface DropZoneProps {
  /** Shown while a file is held over it. */
  invitation: string;
  onFile: (file: File) => void;
  children: ReactNode;
}

/** Fills its pane, and takes a file that is dropped anywhere on it. */
export function DropZone({ invitation, onFile, children }: DropZoneProps) {
  const [hovered, setHovered] = useState(false);

  function invite(event: DragEvent) {
    if (event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      setHovered(true);
    }
  }

  function leave({ currentTarget, relatedTarget }: DragEvent) {
    setHovered(hovered && currentTarget.contains(relatedTarget as Node | null));
  }

  function drop(event: DragEvent) {
    const { files, items } = event.dataTransfer;
    setHovered(false);
    if (files.length === 0) {
      return;
    }
    event.preventDefault();
    if (items[0]?.webkitGetAsEntry()?.isDirectory) {
      showToast("That is a folder. Drop one of its files.");
    } else {
      offerFiles(files, onFile);
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: A button inside does the same for the keyboard.
    <div className="drop-zone" onDragEnter={invite} onDragOver={invite} onDragLeave={leave} onDrop={drop}>
      {children}
      {hovered && <div className="drop-invitation">{invitation}</div>}
    </div>
  );
}
