import { Trash2 } from "lucide-react";
import type { Environment, Variable } from "../api/types";
import { DraftNotice } from "../drafts/DraftNotice";
import { useDraft } from "../drafts/Drafts";
import { SaveStatus } from "../drafts/SaveStatus";
import { IconButton } from "../ui/Button";
import { Checkbox, SecretInput, TextInput, ValueInput } from "../ui/inputs";
import { BLANK_ROW, type CellProps, RowsEditor } from "../ui/RowsEditor";
import { environmentDrafts, GLOBAL_ENVIRONMENT, nameOf } from "./environments";

const BLANK_VARIABLE: Variable = { ...BLANK_ROW, secret: false };

interface EnvironmentEditorProps {
  stored: Environment;
  onDelete: (environment: Environment) => void;
}

export function EnvironmentEditor({ stored, onDelete }: EnvironmentEditorProps) {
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
      <RowsEditor
        noun="Variable"
        rows={environment.variables}
        blank={BLANK_VARIABLE}
        valueCell={VariableValue}
        onChange={(variables) => draft.edit({ variables })}
      />
    </div>
  );
}

function VariableValue({ row, label, change }: CellProps<Variable>) {
  const Input = row.secret ? SecretInput : ValueInput;
  return (
    <>
      <Input
        aria-label={`${label} value`}
        placeholder="Value"
        value={row.value}
        onChange={(value) => change({ value })}
      />
      <Checkbox label="Secret" checked={row.secret} onChange={(secret) => change({ secret })} />
    </>
  );
}
