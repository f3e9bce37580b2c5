import "./drawer.css";
import { type CSSProperties, lazy, Suspense, useState } from "react";
import { useStore } from "../base/store";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { DRAWER_ID, logsOpen } from "./drawer";
import { Resizer } from "./Resizer";

const LogsPanel = lazy(() => import("./LogsPanel"));

/** The log's place under the panes. Its code and its entries are fetched when it is first opened. */
export function LogsDrawer() {
  const [heightPercent, setHeightPercent] = useState(35);
  if (!useStore(logsOpen)) {
    return null;
  }
  const style = { "--logs-height": `${heightPercent}dvh` } as CSSProperties;
  return (
    <section id={DRAWER_ID} className="logs-drawer" aria-label="Logs" style={style}>
      <Resizer percent={heightPercent} onChange={setHeightPercent} />
      <ErrorBoundary>
        <Suspense>
          <LogsPanel />
        </Suspense>
      </ErrorBoundary>
    </section>
  );
}
