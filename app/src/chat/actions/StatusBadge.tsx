import type { Action } from "../../api/types";

export function StatusBadge({ status }: Pick<Action, "status">) {
  if (status === "applied") {
    return <span className="badge badge-success">Applied</span>;
  }
  return status === "undone" && <span className="badge">Undone</span>;
}
