// The tree is made of two lists, requests and folders, which arrive apart. Mixing a new one with an old one would show
// a moved folder twice, so the tree stands still until both are there.

import { useState } from "react";
import { keys, refresh } from "../api/cache";
import { Store, useStore } from "../base/store";

const underWay = new Store(0);

/** Loads the folders again, to be shown along with the requests that are loading. */
export async function refreshTree(loadingRequests: Promise<unknown>): Promise<void> {
  underWay.set(underWay.get() + 1);
  try {
    await Promise.all([loadingRequests, refresh(keys.folders)]);
  } finally {
    underWay.set(underWay.get() - 1);
  }
}

/** The value, or while the tree is being loaded again, the one from before. */
export function useSettled<T>(value: T): T {
  const isLoading = useStore(underWay) > 0;
  const [settled, setSettled] = useState(value);
  if (!isLoading && settled !== value) {
    setSettled(value);
  }
  return isLoading ? settled : value;
}
