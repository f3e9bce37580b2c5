import { Copy, Trash2 } from "lucide-react";
import type { Environment } from "../api/types";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { Button, IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { environmentDrafts, GLOBAL_ENVIRONMENT, nameOf } from "./environments";
import { Variables } from "./Variables";
import { VariableTable } from "./VariableTable";

interface EnvironmentEditorProps {
  stored: Environment;
  /** Whether it was just made, and so wants a name. */
  isNew: boolean;
  soughtName?: string;
  /** Absent while it is the active one. */
  onActivate?: () => void;
  onDuplicate: (environment: Environment) => void;
  onDelete: (environment: Environment) => void;
}

export function EnvironmentEditor(props: EnvironmentEditorProps) {
  const { stored, isNew, soughtName, onActivate, onDuplicate, onDelete } = props;
  const [state, draft] = useDraft(environmentDrafts, stored);
  const environment = state.value;
  const isGlobal = environment.id === GLOBAL_ENVIRONMENT;
  return (
    <div className="environment-editor">
      <div className="pane-head">
        {isGlobal ? (
          <h3 className="pane-title">{nameOf(environment)}</h3>
        ) : (
          <TextInput
            className="environment-name"
            aria-label="Environment name"
            placeholder="Untitled environment"
            autoFocus={isNew}
            onFocus={(event) => isNew && event.target.select()}
            value={environment.name}
            onChange={(name) => draft.edit({ name })}
          />
        )}
        <span className="spacer" />
        <SaveStatus state={state} />
        {!isGlobal && onActivate && <Button onClick={onActivate}>Make active</Button>}
        <IconButton icon={Copy} label="Duplicate environment" onClick={() => onDuplicate(environment)} />
        {!isGlobal && <IconButton icon={Trash2} label="Delete environment" onClick={() => onDelete(environment)} />}
      </div>
      <div className="notices">
        <DraftNotice draft={draft} />
      </div>
      <Variables environmentId={environment.id}>
        <VariableTable
          variables={environment.variables}
          soughtName={soughtName}
          onChange={(variables) => draft.edit({ variables })}
        />
      </Variables>
    </div>
  );
}
