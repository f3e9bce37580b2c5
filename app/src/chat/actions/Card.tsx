import type { ReactNode } from "react";
import type { Action, Reply } from "../../api/types";
import { ErrorNotice, Notice } from "../../ui/Notice";
import { StatusBadge } from "./StatusBadge";

export interface CardProps {
  reply: Reply;
  action: Action;
}

interface FrameProps extends CardProps {
  title: string;
  /** Beside the title. */
  buttons?: ReactNode;
  /** Under the title. */
  check?: ReactNode;
  error?: Error | null;
  children?: ReactNode;
}

/** What the cards of all actions have in common. */
export function Card({ reply, action, title, buttons, check, error = null, children }: FrameProps) {
  const { status, meta } = action;
  return (
    <fieldset className="action" aria-label={title}>
      <div className="action-head">
        <span className="action-title">
          {title}{" "}
          {reply.source === "model" && meta.source === "builtin" && (
            <span className="action-author" title="Dashbot's own code made this, not the model">
              Built-in
            </span>
          )}
        </span>
        <StatusBadge status={status} />
        {buttons && <div className="action-buttons">{buttons}</div>}
      </div>
      {check}
      <div className="notices">
        {meta.warning && <Notice tone="warning">{meta.warning}</Notice>}
        <ErrorNotice error={error} />
      </div>
      {children}
    </fieldset>
  );
}
