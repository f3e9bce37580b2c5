import type { CSSProperties, ReactNode } from "react";
import { useStore } from "../base/store";
import { Splitter } from "../ui/Splitter";
import { listOpen } from "./panes";
import { AUTOMATIC, listWidth, useWidths } from "./sizes";

export function ListPane({ children }: { children: ReactNode }) {
  const { list } = useWidths();
  const style = { "--width": `${list.value}px` } as CSSProperties;
  return (
    <nav className="pane pane-list" aria-label="Requests" data-open={useStore(listOpen)} style={style}>
      {children}
      <Splitter
        label="Width of the list"
        edge="right"
        {...list}
        step={20}
        valueAt={(pointer, pane) => pointer.clientX - pane.left}
        onChange={(width) => listWidth.set(width)}
        onReset={() => listWidth.set(AUTOMATIC)}
      />
    </nav>
  );
}
