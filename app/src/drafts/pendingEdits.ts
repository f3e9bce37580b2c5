import { environmentDrafts } from "../environments/environments";
import { requestDrafts } from "../requests/requests";

export async function saveAllEdits(): Promise<void> {
  await Promise.all([requestDrafts.saveAll(), environmentDrafts.saveAll()]);
}

export function hasUnsavedEdits(): boolean {
  return requestDrafts.unsaved().length > 0 || environmentDrafts.unsaved().length > 0;
}

/** Makes the server's copy of a request and of the variables what the user sees, or rejects with the reason. */
export async function requireSaved(requestId: string): Promise<void> {
  await saveAllEdits();
  const request = requestDrafts.find(requestId)?.state.get();
  if (request?.unsaved) {
    throw new Error(request.error ?? "This request has conflicting edits. Choose which to keep first.");
  }
  const environment = environmentDrafts.unsaved()[0]?.state.get();
  if (environment) {
    throw new Error(`Your edits to “${environment.value.name}” aren't saved. Open Environments to settle them first.`);
  }
}
