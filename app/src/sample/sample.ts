import { http } from "../api/http";
import type { ImportResult } from "../api/types";
import { saveAllEdits } from "../drafts/pendingEdits";
import { showImported } from "../transfer/importing";

/** The folder of the sample's requests that are there to be fixed. */
export const BROKEN_FOLDER = "Sample bookshop/Broken on purpose";

/** Opens its first request, which is a broken one. */
export async function addSample(): Promise<void> {
  await saveAllEdits();
  const result = await http.post<ImportResult>("/sample");
  const isNew = result.changes.added.length > 0;
  await showImported(
    isNew ? result : { ...result, changeId: null },
    isNew ? "The sample was added." : "The sample is here already.",
  );
}
