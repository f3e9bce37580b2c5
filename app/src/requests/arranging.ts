// Changes to the tree. Each saves what is typed first, so that it and its Undo act on what was on screen.

import { undoChange } from "../api/changes";
import { http, route } from "../api/http";
import type { ApiRequest, Applied, Change, FolderChange } from "../api/types";
import { formatCount } from "../base/format";
import { saveAllEdits } from "../drafts/pendingEdits";
import { authSourceOf, folderDrafts } from "../folders/folders";
import { formatPath, isWithin, lastNameOf, parentOf } from "../folders/paths";
import { showToast } from "../ui/Toasts";
import { carryFolderChoices, revealFolders, soughtFolder } from "./openFolders";
import { cachedRequests, refreshRequests } from "./requestCache";
import { requestDrafts, titleOf } from "./requests";
import { isSelected, selectRequest } from "./selection";
import { refreshTree } from "./treeRefresh";

export async function renameRequest(request: ApiRequest, name: string): Promise<void> {
  const { changeId } = await change(() => http.post<Applied>(route`/requests/${request.id}/move`, { name }));
  showToast(`Renamed “${titleOf(request)}”`, () => undoChange(changeId));
}

export async function moveRequest(request: ApiRequest, folder: string): Promise<void> {
  const note = request.auth.type === "inherit" ? inheritanceNote(request.folder, folder) : "";
  const { changeId } = await change(() => http.post<Applied>(route`/requests/${request.id}/move`, { folder }));
  revealFolders([folder]);
  showToast(`Moved “${titleOf(request)}” to ${placeOf(folder)}${note}`, () => undoChange(changeId));
}

export async function duplicateRequest(request: ApiRequest): Promise<void> {
  const { changeId, requestIds } = await change(() => http.post<Applied>(route`/requests/${request.id}/duplicate`));
  selectRequest(requestIds[0] ?? null);
  showToast(`Duplicated “${titleOf(request)}”`, async () => {
    await undoChange(changeId);
    if (requestIds.some(isSelected)) {
      selectRequest(request.id);
    }
  });
}

export function deleteRequest(request: ApiRequest): Promise<void> {
  return remove(`Deleted “${titleOf(request)}”`, async () => ({
    ...(await http.delete<Change>(route`/requests/${request.id}`)),
    requestIds: [request.id],
  }));
}

export async function createFolder(path: string): Promise<void> {
  await change(() => http.post<FolderChange>("/folders", { path }));
  revealFolders([path]);
  soughtFolder.set(path);
}

/** Renames a folder, moves it, or both: `to` is its whole new path. */
export async function moveFolder(path: string, to: string): Promise<void> {
  const inherits = authSourceOf(path)?.path !== path;
  const note = inherits ? inheritanceNote(parentOf(path), parentOf(to)) : "";
  const { changeId } = await change(async () => {
    requireSettled(path);
    const moved = await http.post<FolderChange>("/folders/move", { path, to });
    carryFolderChoices(path, to);
    return moved;
  });
  soughtFolder.set(to);
  const name = lastNameOf(path);
  const renamed = parentOf(path) === parentOf(to);
  const text = renamed ? `Renamed “${name}”` : `Moved “${name}” to ${placeOf(parentOf(to))}${note}`;
  showToast(text, () => undoChange(changeId));
}

export async function duplicateFolder(path: string): Promise<void> {
  const copy = await change(() => http.post<FolderChange>("/folders/duplicate", { path }));
  soughtFolder.set(copy.path);
  showToast(`Duplicated “${lastNameOf(path)}” as “${lastNameOf(copy.path)}”`, () => undoChange(copy.changeId));
}

export function deleteFolder(path: string): Promise<void> {
  const count = cachedRequests().filter(({ folder }) => isWithin(folder, path)).length;
  const contents = count > 0 ? ` with ${formatCount(count, "request")}` : "";
  return remove(`Deleted “${lastNameOf(path)}”${contents}`, () => {
    requireSettled(path);
    return http.delete<FolderChange>(route`/folders?path=${path}`);
  });
}

async function remove(text: string, call: () => Promise<Applied>): Promise<void> {
  let selectedId: string | undefined;
  const { changeId } = await change(async () => {
    const deleted = await call();
    for (const id of deleted.requestIds) {
      requestDrafts.find(id)?.discard();
    }
    selectedId = deleted.requestIds.find(isSelected);
    if (selectedId) {
      selectRequest(null);
    }
    return deleted;
  });
  showToast(text, async () => {
    await undoChange(changeId);
    if (selectedId) {
      selectRequest(selectedId);
    }
  });
}

async function change<T extends Applied>(call: () => Promise<T>): Promise<T> {
  await saveAllEdits();
  const outcome = await call();
  await refreshTree(refreshRequests(outcome.requestIds));
  return outcome;
}

/** A folder's draft is known by its path, and would be stranded there. */
function requireSettled(path: string): void {
  const stranded = folderDrafts.unsaved().find((draft) => isWithin(draft.state.get().value.path, path));
  if (stranded) {
    const name = formatPath(stranded.state.get().value.path);
    throw new Error(`Your edits to the auth of “${name}” aren't saved. Open it to settle them first.`);
  }
}

/** A move can change which credentials are sent, and that must not go unseen. */
function inheritanceNote(from: string, to: string): string {
  const source = authSourceOf(to);
  if (source?.path === authSourceOf(from)?.path) {
    return "";
  }
  return source ? `. It now inherits the auth of “${formatPath(source.path)}”.` : ". It now inherits no auth.";
}

function placeOf(folder: string): string {
  return folder === "" ? "the top level" : `“${formatPath(folder)}”`;
}
