import { useQuery } from "@tanstack/react-query";
import { keys, queryClient } from "./cache";
import { http } from "./http";
import type { Settings } from "./types";

/** Undefined until they are loaded. */
export function useSettings(): Settings | undefined {
  return useQuery({ queryKey: keys.settings, queryFn: () => http.get<Settings>("/settings") }).data;
}

export async function changeSettings(patch: Partial<Settings>): Promise<void> {
  queryClient.setQueryData(keys.settings, await http.patch<Settings>("/settings", patch));
}
