import { Store } from "../base/store";

type Transfer = { kind: "import" } | { kind: "export"; folder: string };

/** The dialog that is open, if any. */
export const transfer = new Store<Transfer | null>(null);

export function openImport(): void {
  transfer.set({ kind: "import" });
}

/** With no folder, the whole workspace. */
export function openExport(folder = ""): void {
  transfer.set({ kind: "export", folder });
}

export function closeTransfer(): void {
  transfer.set(null);
}
