import { FileButton } from "../attachments/FileButton";
import { editUnsent } from "../unsent";
import { Card, type CardProps } from "./Card";
import { textOf } from "./wording";

/** The card of `other`, which has no effect but may ask for a file. */
export function NoteCard({ reply, action }: CardProps) {
  const asksForFile = action.target === "attachment";
  const attach = (file: File) => editUnsent(reply.threadId, { file });
  return (
    <Card
      reply={reply}
      action={action}
      title={asksForFile ? "Attach a file" : "Suggestion"}
      buttons={asksForFile && <FileButton label="Choose a file" onFile={attach} />}
    >
      {action.value != null && <p className="action-text">{textOf(action)}</p>}
    </Card>
  );
}
