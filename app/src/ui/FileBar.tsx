import "./fileBar.css";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./Button";
import { CopyButton } from "./CopyButton";
import { downloadText } from "./download";

interface FileBarProps {
  fileName: string;
  text: string;
  /** More buttons. */
  children?: ReactNode;
}

/** Goes under a generated file, to copy or download it. */
export function FileBar({ fileName, text, children }: FileBarProps) {
  return (
    <div className="file-bar">
      <span className="hint truncate" title={fileName}>
        {fileName}
      </span>
      {children}
      {/* Pasted into a terminal, a final line break would run a command. */}
      <CopyButton labelled label="Copy" text={() => text.replace(/\n$/, "")} />
      <Button icon={Download} onClick={() => downloadText(text, fileName)}>
        Download
      </Button>
    </div>
  );
}
