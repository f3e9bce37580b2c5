import "./variables.css";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { Floating } from "./Floating";
import { isDefinable, type VariableInfo, type VariableScope } from "./scope";

/** So that a pointer on its way elsewhere opens nothing, and one on its way into the card doesn't close it. */
const POINTER_DELAY_MS = 250;
const WITHOUT_VALUE: Record<VariableInfo["status"], string> = {
  set: "Its value is empty.",
  empty: "It has no value yet.",
  generated: "It gets its value when the request is sent.",
  off: "It is switched off.",
  unknown: "No environment in use has it.",
};

export interface Spot {
  name: string;
  anchor: DOMRect;
}

interface CardControl {
  card: ReactNode;
  /** For the field's `aria-describedby`. */
  cardId: string | undefined;
  /** The caret is in a variable, or in none. */
  show(spot: Spot | null): void;
  /** The pointer is on a variable, or on none. */
  point(spot: Spot | null): void;
}

/** The card that tells a variable's value, for one field. */
export function useVariableCard(scope: VariableScope | null): CardControl {
  const id = useId();
  const [spot, setSpot] = useState<(Spot & { byPointer: boolean }) | null>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function show(next: Spot | null) {
    clearTimeout(timer.current);
    setSpot(next && { ...next, byPointer: false });
  }

  function point(next: Spot | null) {
    clearTimeout(timer.current);
    if (next || spot?.byPointer) {
      timer.current = setTimeout(() => setSpot(next && { ...next, byPointer: true }), POINTER_DELAY_MS);
    }
  }

  function define(name: string) {
    show(null);
    scope?.define(name);
  }

  const card = spot && scope && (
    <Floating
      id={id}
      className="variable-card"
      role="tooltip"
      anchor={spot.anchor}
      onDismiss={() => show(null)}
      onMouseEnter={() => clearTimeout(timer.current)}
      onMouseLeave={() => point(null)}
    >
      <CardText info={scope.describe(spot.name)} onDefine={() => define(spot.name)} />
    </Floating>
  );
  return { card, cardId: card ? id : undefined, show, point };
}

function CardText({ info, onDefine }: { info: VariableInfo; onDefine: () => void }) {
  const { name, status, value, source } = info;
  return (
    <>
      <div className="variable-card-line">
        <code className="truncate">{name}</code>{" "}
        <span className={status === "unknown" ? "badge badge-danger" : "badge truncate"}>{source}</span>
      </div>
      {value === "" ? (
        <p className="hint">{WITHOUT_VALUE[status]}</p>
      ) : (
        <p className="variable-value">
          {status === "generated" && <span className="hint">New at each send, such as </span>}
          <code>{value}</code>
        </p>
      )}
      {isDefinable(info) && (
        <div className="variable-card-line">
          <button type="button" className="text-button" tabIndex={-1} onClick={onDefine}>
            {status === "unknown" ? "Define" : "Edit"}
          </button>{" "}
          <span className="hint">Alt+Enter</span>
        </div>
      )}
    </>
  );
}
