import { useMutation } from "@tanstack/react-query";
import type { Environment } from "../api/types";
import { useStore } from "../base/store";
import type { Draft } from "../drafts/Draft";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { createEnvironment, environmentDrafts, nameOf } from "./environments";

/** Typing whose environment is gone. Until it is saved or given up, it holds back every send. */
export function Orphans({ existing }: { existing: Environment[] }) {
  return environmentDrafts
    .unsaved()
    .filter((draft) => !existing.some(({ id }) => id === draft.state.get().value.id))
    .map((draft) => <Orphan key={draft.state.get().value.id} draft={draft} />);
}

function Orphan({ draft }: { draft: Draft<Environment> }) {
  const { value, unsaved } = useStore(draft.state);
  const rescue = useMutation({ mutationFn: () => createEnvironment(value), onSuccess: () => draft.discard() });
  const actions = (
    <>
      <Button onClick={() => rescue.mutate()}>Save as new</Button>
      <Button onClick={() => draft.discard()}>Discard</Button>
    </>
  );
  return (
    unsaved && (
      <>
        <Notice tone="warning" urgent actions={actions}>
          “{nameOf(value)}” was deleted elsewhere while you were editing it.
        </Notice>
        <ErrorNotice error={rescue.error} />
      </>
    )
  );
}
