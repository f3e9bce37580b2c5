import { environmentDrafts } from "../environments/environments";
import { folderDrafts } from "../folders/folders";
import { formatPath, lineageOf } from "../folders/paths";
import { requestDrafts } from "../requests/requests";

const ALL_DRAFTS = [requestDrafts, folderDrafts, environmentDrafts];

export async function saveAllEdits(): Promise<void> {
  await Promise.all(ALL_DRAFTS.map((drafts) => drafts.saveAll()));
}

export function hasUnsavedEdits(): boolean {
  return ALL_DRAFTS.some((drafts) => drafts.unsaved().length > 0);
}

/** Makes the server's copy of a request, its folders and the variables what the user sees, or rejects with the reason. */
export async function requireSaved(requestId: string): Promise<void> {
  await saveAllEdits();
  const request = requestDrafts.find(requestId)?.state.get();
  if (request?.unsaved) {
    throw new Error(request.error ?? "This request has conflicting edits. Choose which to keep first.");
  }
  const inheritedFrom = request?.value.auth.type === "inherit" ? lineageOf(request.value.folder) : [];
  const folder = inheritedFrom.find((path) => folderDrafts.find(path)?.state.get().unsaved);
  if (folder) {
    throw new Error(`Your edits to the auth of “${formatPath(folder)}” aren't saved. Open it to settle them first.`);
  }
  const environment = environmentDrafts.unsaved()[0]?.state.get();
  if (environment) {
    throw new Error(`Your edits to “${environment.value.name}” aren't saved. Open Environments to settle them first.`);
  }
}
