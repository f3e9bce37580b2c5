import "./frame.css";
import type { CSSProperties, ReactNode } from "react";
import { useStore } from "../../base/store";
import { panel } from "../../shell/panes";
import { AUTOMATIC, panelWidth, useWidths } from "../../shell/sizes";
import { useNarrow, viewport } from "../../shell/viewport";
import { Splitter } from "../../ui/Splitter";
import { startDrag } from "./gestures";
import { chosenPlace, fitted, type Grip } from "./place";

const GRIPS: Grip[] = ["n", "e", "s", "w", "ne", "se", "sw", "nw"];

/** Docks, floats or hides the panel. It is the same element throughout, so nothing in it is lost on the way. */
export function PanelFrame({ children }: { children: ReactNode }) {
  const state = useStore(panel);
  const floating = !useNarrow() && state.floating;
  const minimised = floating && state.minimised;
  const { docked } = useWidths();
  const place = fitted(useStore(chosenPlace), useStore(viewport), minimised);
  const style = floating
    ? { ...place, height: minimised ? undefined : place.height }
    : ({ "--width": `${docked.value}px` } as CSSProperties);
  return (
    <aside
      className="pane pane-chat"
      aria-label="Dashbot"
      data-open={state.open}
      data-floating={floating}
      data-minimised={minimised}
      style={style}
    >
      {!floating && (
        <Splitter
          label="Width of the panel"
          edge="left"
          {...docked}
          step={20}
          valueAt={(pointer, pane) => pane.right - pointer.clientX}
          onChange={(width) => panelWidth.set(width)}
          onReset={() => panelWidth.set(AUTOMATIC)}
        />
      )}
      {children}
      {floating &&
        !minimised &&
        GRIPS.map((grip) => (
          <div key={grip} className="panel-grip" data-grip={grip} onPointerDown={(event) => startDrag(event, grip)} />
        ))}
    </aside>
  );
}
