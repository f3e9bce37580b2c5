import { ChevronsUpDown, GripVertical, Minus, PanelRight, PictureInPicture2, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "../../base/store";
import { changePanel, closePanel, panel, toggleFloating } from "../../shell/panes";
import { useNarrow } from "../../shell/viewport";
import { IconButton } from "../../ui/Button";
import { useHasUnread } from "../unread";
import { nudge, startDrag } from "./gestures";

/** The panel's title and its window buttons, around the thread's own controls. */
export function PanelHead({ children }: { children: ReactNode }) {
  const narrow = useNarrow();
  const state = useStore(panel);
  const floating = !narrow && state.floating;
  const minimised = floating && state.minimised;
  const unread = useHasUnread();
  return (
    <div className="pane-head panel-head">
      <div className="panel-handle" onPointerDown={(event) => floating && startDrag(event, "move")}>
        {floating && (
          <IconButton
            className="panel-mover"
            icon={GripVertical}
            label="Move the panel with the arrows, or resize it with Shift"
            onKeyDown={nudge}
          />
        )}
        <h2 className="pane-title truncate">Dashbot</h2>
        {minimised && unread && <span className="badge badge-accent">New reply</span>}
      </div>
      {!minimised && children}
      {floating && (
        <IconButton
          icon={minimised ? ChevronsUpDown : Minus}
          label={minimised ? "Restore the panel" : "Minimise the panel"}
          onClick={() => changePanel({ minimised: !minimised })}
        />
      )}
      {!narrow && (
        <>
          <IconButton
            icon={floating ? PanelRight : PictureInPicture2}
            label={floating ? "Dock the panel" : "Float the panel"}
            onClick={toggleFloating}
          />
          <IconButton icon={X} label="Close the panel" onClick={closePanel} />
        </>
      )}
    </div>
  );
}
