import "./actions.css";
import { useMutation } from "@tanstack/react-query";
import type { Reply } from "../../api/types";
import { Button } from "../../ui/Button";
import { ErrorNotice } from "../../ui/Notice";
import { ActionCard } from "./ActionCard";
import { applyAll, canApplyAll, isImport } from "./applying";
import { ImportCard } from "./ImportCard";

export function ActionList({ reply }: { reply: Reply }) {
  const all = useMutation({ mutationFn: applyAll });
  return (
    <>
      {reply.actions.map((action) => {
        const Card = isImport(action) ? ImportCard : ActionCard;
        return <Card key={action.id} reply={reply} action={action} />;
      })}
      {canApplyAll(reply) && (
        <>
          <ErrorNotice error={all.error} />
          <Button className="apply-all" disabled={all.isPending} onClick={() => all.mutate(reply)}>
            Apply all
          </Button>
        </>
      )}
    </>
  );
}
