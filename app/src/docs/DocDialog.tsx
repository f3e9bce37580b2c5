import { useStore } from "../base/store";
import { Dialog } from "../ui/Dialog";
import { FileBar } from "../ui/FileBar";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { DocPreview } from "./DocPreview";
import { type DocSubject, documented, useDoc } from "./documentation";

/** Shows the documentation that a menu asked for, if any. */
export function DocDialog() {
  const subject = useStore(documented);
  return subject && <OpenDialog subject={subject} />;
}

function OpenDialog({ subject }: { subject: DocSubject }) {
  const { data: doc, error } = useDoc(subject);
  return (
    <Dialog size="wide" title="Documentation" description={subject.title} onClose={() => documented.set(null)}>
      <div className="notices">
        <ErrorNotice error={error} />
      </div>
      {!doc && !error && <Placeholder>Writing…</Placeholder>}
      {doc && <DocPreview doc={doc} />}
      {doc && <FileBar fileName={doc.fileName} text={doc.markdown} />}
    </Dialog>
  );
}
