import type { ReactNode } from "react";
import type { Check } from "../../api/types";
import { CodeSpans } from "../../ui/CodeSpans";

const LOOKS = {
  verified: { name: "Verified", className: "badge badge-success" },
  failed: { name: "Failed", className: "badge badge-danger" },
  unchecked: { name: "Unchecked", className: "badge" },
};

export function CheckLine({ check: { status, detail }, children }: { check: Check; children?: ReactNode }) {
  const { name, className } = LOOKS[status];
  return (
    <p className="action-check">
      <span className={className}>{name}</span> <CodeSpans text={detail} /> {children}
    </p>
  );
}
