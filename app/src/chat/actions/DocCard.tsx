import { DocPreview } from "../../docs/DocPreview";
import { FileBar } from "../../ui/FileBar";
import { Card, type CardProps } from "./Card";
import { Enlarge } from "./Enlarge";
import { textOf } from "./wording";

export function DocCard({ reply, action }: CardProps) {
  const doc = { fileName: markdownFileName(action.field), markdown: textOf(action) };
  const content = (
    <>
      <DocPreview doc={doc} />
      <FileBar fileName={doc.fileName} text={doc.markdown} />
    </>
  );
  const enlarge = (
    <Enlarge title="Documentation" description="A preview of the Markdown file.">
      {content}
    </Enlarge>
  );
  return (
    <Card reply={reply} action={action} title="Documentation" buttons={enlarge}>
      {content}
    </Card>
  );
}

/** A model may have chosen the name, and under another ending the file could run when it is opened. */
function markdownFileName(name: string): string {
  return /\.md$/i.test(name) ? name : `${name || "documentation"}.md`;
}
