import "./placeholder.css";
import type { ReactNode } from "react";

/** Fills a pane that has nothing else to show. */
export function Placeholder({ title, children }: { title?: string; children?: ReactNode }) {
  return (
    <div className="placeholder">
      {title && <h2 className="placeholder-title">{title}</h2>}
      {children}
    </div>
  );
}
