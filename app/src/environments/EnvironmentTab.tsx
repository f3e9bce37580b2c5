import type { Environment } from "../api/types";
import { useDraft } from "../drafts/Drafts";
import { Button } from "../ui/Button";
import { environmentDrafts, nameOf } from "./environments";

interface EnvironmentTabProps {
  stored: Environment;
  shown: boolean;
  active: boolean;
  onShow: () => void;
}

export function EnvironmentTab({ stored, shown, active, onShow }: EnvironmentTabProps) {
  const [{ value, unsaved, conflicts, error }] = useDraft(environmentDrafts, stored);
  return (
    <Button variant="quiet" aria-pressed={shown} onClick={onShow}>
      <span className="truncate">{nameOf(value)}</span>
      {active && <span className="badge badge-success">Active</span>}
      {unsaved && (error || conflicts.length > 0) && <span className="badge badge-warning">Not saved</span>}
    </Button>
  );
}
