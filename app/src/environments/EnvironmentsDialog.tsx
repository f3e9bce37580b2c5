import { useMutation } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { undoChange } from "../api/changes";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { EnvironmentEditor } from "./EnvironmentEditor";
import {
  createEnvironment,
  deleteEnvironment,
  GLOBAL_ENVIRONMENT,
  nameOf,
  useActiveEnvironmentId,
  useEnvironments,
} from "./environments";
import type { MissingVariable } from "./missing";

interface EnvironmentsDialogProps {
  /** The variable to open at. */
  sought?: MissingVariable;
  onClose: () => void;
}

export function EnvironmentsDialog({ sought, onClose }: EnvironmentsDialogProps) {
  const environments = useEnvironments();
  const activeId = useActiveEnvironmentId();
  const [shownId, setShownId] = useState(sought?.environmentId ?? activeId);
  const shown =
    environments.find(({ id }) => id === shownId) ?? environments.find(({ id }) => id === GLOBAL_ENVIRONMENT);

  const creation = useMutation({ mutationFn: createEnvironment, onSuccess: ({ id }) => setShownId(id) });
  const deletion = useMutation({ mutationFn: deleteEnvironment });
  const undo = useMutation({ mutationFn: undoChange, onSuccess: () => deletion.reset() });

  return (
    <Dialog
      size="wide"
      title="Environments"
      description="Write {{name}} in a request to use a variable. The active environment overrides Global."
      onClose={onClose}
    >
      <div className="notices">
        <ErrorNotice error={creation.error ?? deletion.error ?? undo.error} />
        {deletion.isSuccess && (
          <Notice
            tone="info"
            urgent
            actions={<Button onClick={() => undo.mutate(deletion.data.changeId)}>Undo</Button>}
          >
            Deleted “{nameOf(deletion.variables)}”
          </Notice>
        )}
      </div>
      <div className="environments">
        <div className="environment-list">
          {environments.map((environment) => (
            <Button
              key={environment.id}
              variant="quiet"
              aria-pressed={environment === shown}
              onClick={() => setShownId(environment.id)}
            >
              <span className="truncate">{nameOf(environment)}</span>
              {environment.id === activeId && <span className="badge badge-success">Active</span>}
            </Button>
          ))}
          <Button variant="quiet" icon={Plus} onClick={() => creation.mutate()}>
            Add environment
          </Button>
        </div>
        {shown && (
          <EnvironmentEditor
            key={shown.id}
            stored={shown}
            soughtName={shown.id === sought?.environmentId ? sought.name : undefined}
            onDelete={deletion.mutate}
          />
        )}
      </div>
    </Dialog>
  );
}
