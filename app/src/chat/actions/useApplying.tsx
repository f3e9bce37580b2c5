import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ToggleButton } from "../../ui/Button";
import { applyAction, undoApplied } from "./applying";
import type { CardProps } from "./Card";
import { applyLabelOf } from "./wording";

/** The button that applies an action or undoes it, and why that last failed. */
export function useApplying({ reply, action }: CardProps): { button: ReactNode; error: Error | null } {
  const { changeId, check } = action;
  const toggle = useMutation({
    mutationFn: () => (changeId ? undoApplied(reply, changeId) : applyAction(reply, action)),
  });
  const appliedTogether = reply.actions.filter((other) => other.changeId === changeId).length > 1;
  const undoLabel = appliedTogether ? "Undo all" : "Undo";
  // One element for both, never disabled, so that it keeps the focus.
  const button = (
    <ToggleButton
      variant={changeId || check.status === "failed" ? "plain" : "primary"}
      aria-disabled={toggle.isPending}
      onClick={() => toggle.isPending || toggle.mutate()}
    >
      {changeId ? undoLabel : applyLabelOf(action)}
    </ToggleButton>
  );
  return { button, error: toggle.error };
}
