import type { FolderSettings } from "../api/types";
import { AuthEditor } from "../auth/AuthEditor";
import { useStore } from "../base/store";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { Variables } from "../environments/Variables";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { ErrorNotice } from "../ui/Notice";
import { editedFolder, folderDrafts, settingsOf, useFolders } from "./folders";
import { formatPath, parentOf } from "./paths";

/** Shows the folder that `editFolder` named, if any. */
export function FolderDialog() {
  const path = useStore(editedFolder);
  const { data: folders, error } = useFolders();
  if (path === null) {
    return null;
  }
  return (
    <Dialog
      size="medium"
      title={`Auth of ${formatPath(path)}`}
      description="Requests in and below this folder use it when their auth type is Inherit."
      onClose={close}
    >
      <div className="notices">
        <ErrorNotice error={error} />
      </div>
      <Variables>{folders && <FolderEditor key={path} stored={settingsOf(path, folders)} />}</Variables>
    </Dialog>
  );
}

function FolderEditor({ stored }: { stored: FolderSettings }) {
  const [state, draft] = useDraft(folderDrafts, stored);
  return (
    <>
      <div className="notices">
        <DraftNotice draft={draft} />
      </div>
      <div className="dialog-body">
        <AuthEditor
          owner={stored.id}
          within={parentOf(stored.path)}
          auth={state.value.auth}
          onChange={(auth) => draft.edit({ auth })}
        />
      </div>
      <div className="dialog-foot">
        <SaveStatus state={state} />
        <Button onClick={close}>Done</Button>
      </div>
    </>
  );
}

function close(): void {
  void folderDrafts.saveAll();
  editedFolder.set(null);
}
