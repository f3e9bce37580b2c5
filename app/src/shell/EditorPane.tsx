import type { CSSProperties, ReactNode } from "react";
import { clamp } from "../base/clamp";
import { useStore } from "../base/store";
import { Splitter } from "../ui/Splitter";
import { EDITOR_PERCENT, editorPercent } from "./sizes";
import { useNarrow } from "./viewport";

const LEAST_PERCENT = 20;
const MOST_PERCENT = 85;

export function EditorPane({ children }: { children: ReactNode }) {
  const style = { "--editor-percent": usePercent() } as CSSProperties;
  return (
    <div className="pane pane-editor" role={useNarrow() ? undefined : "main"} style={style}>
      {children}
    </div>
  );
}

/** Goes between the request and its response. */
export function ResponseSplitter() {
  return (
    <Splitter
      label="Height of the request"
      edge="bottom"
      value={usePercent()}
      least={LEAST_PERCENT}
      most={MOST_PERCENT}
      step={5}
      valueAt={(pointer, pane) => (100 * (pointer.clientY - pane.top)) / pane.height}
      onChange={(percent) => editorPercent.set(percent)}
      onReset={() => editorPercent.set(EDITOR_PERCENT)}
    />
  );
}

function usePercent(): number {
  return clamp(useStore(editorPercent), LEAST_PERCENT, MOST_PERCENT);
}
