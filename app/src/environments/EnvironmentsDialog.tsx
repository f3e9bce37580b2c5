import { useMutation } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { undoChange } from "../api/changes";
import type { Environment } from "../api/types";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { ErrorNotice, Notice } from "../ui/Notice";
import { EnvironmentEditor } from "./EnvironmentEditor";
import { EnvironmentTab } from "./EnvironmentTab";
import {
  activateEnvironment,
  createEnvironment,
  deleteEnvironment,
  GLOBAL_ENVIRONMENT,
  nameOf,
  useActiveEnvironmentId,
  useEnvironments,
} from "./environments";
import type { MissingVariable } from "./missing";
import { Orphans } from "./Orphans";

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
  const activation = useMutation({ mutationFn: activateEnvironment });
  const deletion = useMutation({ mutationFn: deleteEnvironment });
  const undo = useMutation({ mutationFn: undoChange, onSuccess: () => deletion.reset() });

  function create(name: string, variables: Environment["variables"]) {
    creation.mutate({ name: freeName(name, environments), variables });
  }

  function show(id: string) {
    creation.reset();
    setShownId(id);
  }

  return (
    <Dialog
      size="wide"
      title="Environments"
      description="Write {{name}} in a request to use a variable. The active environment overrides Global."
      onClose={onClose}
    >
      <div className="notices">
        <ErrorNotice error={creation.error ?? activation.error ?? deletion.error ?? undo.error} />
        <Orphans existing={environments} />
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
            <EnvironmentTab
              key={environment.id}
              stored={environment}
              shown={environment === shown}
              active={environment.id === activeId}
              onShow={() => show(environment.id)}
            />
          ))}
          <Button variant="quiet" icon={Plus} onClick={() => create("New environment", [])}>
            Add environment
          </Button>
        </div>
        {shown && (
          <EnvironmentEditor
            key={shown.id}
            stored={shown}
            isNew={shown.id === creation.data?.id}
            soughtName={shown.id === sought?.environmentId ? sought.name : undefined}
            onActivate={shown.id === activeId ? undefined : () => activation.mutate(shown.id)}
            onDuplicate={(original) => create(`${nameOf(original)} copy`, original.variables)}
            onDelete={deletion.mutate}
          />
        )}
      </div>
    </Dialog>
  );
}

function freeName(wanted: string, environments: Environment[]): string {
  const taken = new Set(environments.map(nameOf));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) {
    name = `${wanted} ${number}`;
  }
  return name;
}
