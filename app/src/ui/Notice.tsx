import "./notice.css";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

export type Tone = keyof typeof ICONS;

interface NoticeProps {
  tone: Tone;
  /** Whether screen readers announce it when it appears. */
  urgent?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone, urgent = false, actions, children }: NoticeProps) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice notice-${tone}`} role={urgent ? "alert" : undefined}>
      <Icon aria-hidden className="notice-icon" />
      <div className="notice-text">{children}</div>
      {actions && <div className="notice-actions">{actions}</div>}
    </div>
  );
}

/** Shows nothing while there is no error. */
export function ErrorNotice({ error }: { error: Error | null }) {
  return (
    error && (
      <Notice tone="danger" urgent>
        {error.message}
      </Notice>
    )
  );
}
