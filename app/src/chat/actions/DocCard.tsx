import { Maximize2 } from "lucide-react";
import { useState } from "react";
import { DocPreview } from "../../docs/DocPreview";
import { IconButton } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { FileBar } from "../../ui/FileBar";
import { Card, type CardProps } from "./Card";
import { textOf } from "./wording";

export function DocCard({ reply, action }: CardProps) {
  const [enlarged, setEnlarged] = useState(false);
  const doc = { fileName: markdownFileName(action.field), markdown: textOf(action) };
  return (
    <Card
      reply={reply}
      action={action}
      title="Documentation"
      buttons={<IconButton icon={Maximize2} label="Enlarge" onClick={() => setEnlarged(true)} />}
    >
      <DocPreview doc={doc} />
      <FileBar fileName={doc.fileName} text={doc.markdown} />
      {enlarged && (
        <Dialog
          size="wide"
          title="Documentation"
          description="A preview of the Markdown file."
          onClose={() => setEnlarged(false)}
        >
          <DocPreview doc={doc} />
          <FileBar fileName={doc.fileName} text={doc.markdown} />
        </Dialog>
      )}
    </Card>
  );
}

/** A model may have chosen the name, and under another ending the file could run when it is opened. */
function markdownFileName(name: string): string {
  return /\.md$/i.test(name) ? name : `${name || "documentation"}.md`;
}
