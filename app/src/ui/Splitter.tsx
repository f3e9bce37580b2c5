import "./splitter.css";
import type { KeyboardEvent, PointerEvent } from "react";
import { clamp } from "../base/clamp";

type Edge = "left" | "right" | "top" | "bottom";

/** By the pane's edge, the keys that make it larger and smaller. */
const KEYS: Record<Edge, [string, string]> = {
  left: ["ArrowLeft", "ArrowRight"],
  right: ["ArrowRight", "ArrowLeft"],
  top: ["ArrowUp", "ArrowDown"],
  bottom: ["ArrowDown", "ArrowUp"],
};

interface SplitterProps {
  label: string;
  /** The edge of the pane that it sizes. */
  edge: Edge;
  value: number;
  least: number;
  most: number;
  step: number;
  /** The value for a pointer's place. `parent` is the box of the element that holds the splitter. */
  valueAt: (pointer: PointerEvent, parent: DOMRect) => number;
  onChange: (value: number) => void;
  /** On a double click or Enter. */
  onReset: () => void;
}

/** A pane's edge, which is moved by pointer, arrows, Home and End. */
export function Splitter({ label, edge, value, least, most, step, valueAt, onChange, onReset }: SplitterProps) {
  function drag(event: PointerEvent) {
    const parent = event.currentTarget.parentElement;
    if (parent && event.currentTarget.hasPointerCapture(event.pointerId)) {
      onChange(clamp(valueAt(event, parent.getBoundingClientRect()), least, most));
    }
  }

  function move(event: KeyboardEvent) {
    const [larger, smaller] = KEYS[edge];
    const wanted = { [larger]: value + step, [smaller]: value - step, Home: least, End: most }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (wanted !== undefined) {
      event.preventDefault();
      onChange(clamp(wanted, least, most));
    } else if (event.key === "Enter") {
      onReset();
    }
  }

  return (
    <hr
      className="splitter"
      data-edge={edge}
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === "left" || edge === "right" ? "vertical" : "horizontal"}
      aria-valuemin={Math.round(least)}
      aria-valuemax={Math.round(most)}
      aria-valuenow={Math.round(value)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onDoubleClick={onReset}
      onKeyDown={move}
    />
  );
}
