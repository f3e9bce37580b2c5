import { useMutation } from "@tanstack/react-query";
import { keys, refresh } from "../../api/cache";
import { consentAskedBy, http } from "../../api/http";
import type { TrialResult } from "../../api/types";
import { requireSaved } from "../../drafts/pendingEdits";

export interface Trial {
  result: TrialResult | undefined;
  running: boolean;
  /** Why the server won't send the copy until the user confirms. */
  question: string | null;
  error: Error | null;
  start(confirmed: boolean): void;
  forget(): void;
}

/** Sends a copy of the thread's request with edits applied. `path` is the try route of an action or a reply. */
export function useTrial(path: string, threadId: string): Trial {
  const { data, error, isPending, mutate, reset } = useMutation({
    mutationFn: async (confirmed: boolean) => {
      await requireSaved(threadId);
      const tried = await http.post<TrialResult>(confirmed ? `${path}?confirm=true` : path);
      await refresh(keys.thread(threadId));
      return tried;
    },
  });
  const question = consentAskedBy(error);
  return { result: data, running: isPending, question, error: question ? null : error, start: mutate, forget: reset };
}
