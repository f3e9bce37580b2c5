import { refreshWorkspace, undoChange } from "../api/changes";
import { ApiError, http, route } from "../api/http";
import type { ApiRequest, Change, PastedCurl } from "../api/types";
import { Store } from "../base/store";
import { requireSaved } from "../drafts/pendingEdits";
import { selectRequest } from "../requests/selection";

/** Also after comments or a prompt, by its path, or as Windows spells it. */
const CURL = /^(?:\s*#[^\n]*\n)*\s*(?:[$%>]\s+)?(?:sudo\s+)?(?:\/\S*\/)?curl(?:\.exe)?\s+\S/i;

interface Paste extends PastedCurl {
  command: string;
  /** The request that it was pasted into. It is among `requestIds` unless the paste made new ones. */
  intoId: string;
}

/** The latest paste, until it is undone or dismissed. */
export const lastPaste = new Store<Paste | null>(null);

export function isCurl(text: string): boolean {
  return CURL.test(text);
}

/** Reads a command into the request or beside it. What is more than one request is imported as new ones. */
export async function pasteCurl(intoId: string, command: string, into: "this" | "new" = "this"): Promise<void> {
  await requireSaved(intoId);
  const file = new Blob([command]);
  const pasted = await http.upload<PastedCurl>(route`/requests/${intoId}/curl?into=${into}`, file).catch((error) => {
    if (error instanceof ApiError && error.code === "invalid_action") {
      return importWhole(file);
    }
    throw error;
  });
  await refreshWorkspace(pasted.requestIds);
  lastPaste.set({ ...pasted, command, intoId });
  if (!pasted.requestIds.includes(intoId)) {
    selectRequest(pasted.requestIds[0] ?? intoId);
  }
}

export async function undoPaste({ changeId, intoId }: Paste): Promise<void> {
  await requireSaved(intoId);
  await undoChange(changeId);
  lastPaste.set(null);
  selectRequest(intoId);
}

export async function pasteAsNewInstead(paste: Paste): Promise<void> {
  await undoPaste(paste);
  await pasteCurl(paste.intoId, paste.command, "new");
}

async function importWhole(file: Blob): Promise<PastedCurl> {
  type Result = Change & Pick<PastedCurl, "warnings"> & { requests: ApiRequest[] };
  const { changeId, requests, warnings } = await http.upload<Result>("/imports", file);
  return { changeId, requestIds: requests.map(({ id }) => id), warnings };
}
