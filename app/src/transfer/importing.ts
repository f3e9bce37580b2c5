import { refreshWorkspace, undoChange } from "../api/changes";
import { http } from "../api/http";
import type { ImportResult } from "../api/types";
import { formatCount } from "../base/format";
import { saveAllEdits } from "../drafts/pendingEdits";
import { selectRequest } from "../requests/selection";
import { showToast } from "../ui/Toasts";

type Source = File | string;

export function isUrl(source: Source): boolean {
  return typeof source === "string" && /^\s*https?:\/\/\S+\s*$/i.test(source);
}

export function previewImport(source: Source): Promise<ImportResult> {
  return post(source, "?dryRun=true");
}

export async function importSource(source: Source): Promise<void> {
  await saveAllEdits();
  const result = await post(source, "");
  await showImported(result, `Imported: ${summaryOf(result)}.`);
}

/** Opens the import's first request, and offers to undo it. */
export async function showImported({ requests, changeId }: ImportResult, text: string): Promise<void> {
  await refreshWorkspace();
  if (requests[0]) {
    selectRequest(requests[0].id);
  }
  showToast(text, changeId ? () => undoChange(changeId) : undefined);
}

export function summaryOf({ changes, environments, variables }: ImportResult): string {
  const parts = [
    changes.added.length > 0 && formatCount(changes.added.length, "new request"),
    changes.changed.length > 0 && formatCount(changes.changed.length, "update"),
    environments.length > 0 && formatCount(environments.length, "environment"),
    variables.length > 0 && formatCount(variables.length, "variable"),
  ];
  return parts.filter(Boolean).join(", ") || "nothing new";
}

function post(source: Source, query: string): Promise<ImportResult> {
  return isUrl(source)
    ? http.post(`/imports/url${query}`, { url: source })
    : http.upload(`/imports${query}`, new Blob([source]));
}
