import { Trash2 } from "lucide-react";
import type { Environment } from "../api/types";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { environmentDrafts, GLOBAL_ENVIRONMENT, nameOf } from "./environments";
import { VariableTable } from "./VariableTable";

interface EnvironmentEditorProps {
  stored: Environment;
  soughtName?: string;
  onDelete: (environment: Environment) => void;
}

export function EnvironmentEditor({ stored, soughtName, onDelete }: EnvironmentEditorProps) {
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
            value={environment.name}
            onChange={(name) => draft.edit({ name })}
          />
        )}
        <span className="spacer" />
        <SaveStatus state={state} />
        {!isGlobal && <IconButton icon={Trash2} label="Delete environment" onClick={() => onDelete(environment)} />}
      </div>
      <div className="notices">
        <DraftNotice draft={draft} />
      </div>
      <VariableTable
        variables={environment.variables}
        soughtName={soughtName}
        onChange={(variables) => draft.edit({ variables })}
      />
    </div>
  );
}
