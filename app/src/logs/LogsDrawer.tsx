import "./drawer.css";
import { type CSSProperties, lazy, Suspense } from "react";
import { remembered } from "../base/remembered";
import { useStore } from "../base/store";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { Splitter } from "../ui/Splitter";
import { DRAWER_ID, logsOpen } from "./drawer";

const LogsPanel = lazy(() => import("./LogsPanel"));

const FIRST_PERCENT = 35;
/** The share of the window's height. */
const height = remembered<number>("dashbot.logs.percent", FIRST_PERCENT);

/** The log's place under the panes. Its code and its entries are fetched when it is first opened. */
export function LogsDrawer() {
  const heightPercent = useStore(height);
  if (!useStore(logsOpen)) {
    return null;
  }
  const style = { "--logs-height": `${heightPercent}dvh` } as CSSProperties;
  return (
    <section id={DRAWER_ID} className="logs-drawer" aria-label="Logs" style={style}>
      <Splitter
        label="Height of the log"
        edge="top"
        value={heightPercent}
        least={15}
        most={80}
        step={5}
        valueAt={(pointer) => 100 - (100 * pointer.clientY) / window.innerHeight}
        onChange={(percent) => height.set(percent)}
        onReset={() => height.set(FIRST_PERCENT)}
      />
      <ErrorBoundary>
        <Suspense>
          <LogsPanel />
        </Suspense>
      </ErrorBoundary>
    </section>
  );
}
