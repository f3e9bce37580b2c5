import { route } from "../../api/http";
import { ShowResponse } from "../../response/ShowResponse";
import { TryButton } from "../trying/TryButton";
import { useTrial } from "../trying/useTrial";
import { canTry } from "./applying";
import { Card, type CardProps } from "./Card";
import { CheckLine } from "./CheckLine";
import { Preview } from "./Preview";
import { useApplying } from "./useApplying";
import { titleOf } from "./wording";

export function EditCard({ reply, action }: CardProps) {
  const title = titleOf(action);
  const applying = useApplying({ reply, action });
  const trial = useTrial(route`/actions/${action.id}/try`, reply.threadId);
  const triable = canTry(reply, action);
  const check = trial.running ? (
    <p className="action-check working">Sending a copy…</p>
  ) : (
    (triable || action.check.status !== "unchecked") && (
      <CheckLine check={action.check}>
        {/* Trying all edits together replaces the check, which this response then no longer backs. */}
        {trial.result?.check.detail === action.check.detail && (
          <ShowResponse title={`Tried: ${title}`} exchange={trial.result.exchange} />
        )}
      </CheckLine>
    )
  );
  return (
    <Card
      reply={reply}
      action={action}
      title={title}
      check={check}
      error={applying.error ?? trial.error}
      buttons={
        <>
          {triable && <TryButton label="Try" trial={trial} />}
          {applying.button}
        </>
      }
    >
      <Preview differences={action.preview} />
    </Card>
  );
}
