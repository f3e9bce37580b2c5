import "./attachments.css";
import { FileText, X } from "lucide-react";
import { formatSize } from "../../base/format";
import { IconButton } from "../../ui/Button";

export interface NamedFile {
  name: string;
  size: number;
}

export function FileChip({ file: { name, size }, onRemove }: { file: NamedFile; onRemove?: () => void }) {
  return (
    <div className="file-chip">
      <FileText aria-hidden />
      <span className="truncate" title={name}>
        {name}
      </span>
      <span className="hint">{formatSize(size)}</span>
      {onRemove && <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />}
    </div>
  );
}
