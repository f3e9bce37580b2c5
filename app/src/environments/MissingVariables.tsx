import { useMemo } from "react";
import type { ApiRequest } from "../api/types";
import { useEffectiveAuth } from "../folders/folders";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { shownEnvironments } from "./commands";
import { useEnvironmentsInForce } from "./environments";
import { missingVariables } from "./missing";

const MOST_NAMED = 3;
const REASONS = { empty: "is empty", off: "is switched off", unknown: "isn't defined" };

interface MissingVariablesProps {
  request: ApiRequest;
  /** Runs before the dialog opens. What it focuses has the focus again afterwards, when the notice may be gone. */
  onOpen: () => void;
}

/** Warns of the request's variables that have no value, those of inherited auth too, and leads to the first of them. */
export function MissingVariables({ request, onOpen }: MissingVariablesProps) {
  const environments = useEnvironmentsInForce();
  const auth = useEffectiveAuth(request) ?? request.auth;
  const missing = useMemo(
    () => (environments ? missingVariables({ ...request, auth }, environments) : []),
    [request, auth, environments],
  );
  const unnamed = missing.length - MOST_NAMED;

  function open() {
    onOpen();
    shownEnvironments.set({ sought: missing[0] });
  }

  return (
    <div className="notices">
      {missing.length > 0 && (
        <Notice
          tone="warning"
          actions={<Button onClick={open}>{missing.length === 1 ? "Set variable" : "Set variables"}</Button>}
        >
          {missing.slice(0, MOST_NAMED).map(({ name, reason }) => (
            <span key={name}>
              <code>{`{{${name}}}`}</code> {REASONS[reason]}.{" "}
            </span>
          ))}
          {unnamed > 0 && `${unnamed.toLocaleString()} more ${unnamed === 1 ? "has" : "have"} no value.`}
        </Notice>
      )}
    </div>
  );
}
