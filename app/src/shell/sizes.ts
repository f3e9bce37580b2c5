import { clamp } from "../base/clamp";
import { remembered } from "../base/remembered";
import { useStore } from "../base/store";
import { listOpen, panel } from "./panes";
import { viewport } from "./viewport";

/** Stands for a width that follows the window's. */
export const AUTOMATIC = 0;
export const EDITOR_PERCENT = 45;

const LEAST_LIST_PX = 200;
const LEAST_EDITOR_PX = 380;
const LEAST_PANEL_PX = 320;

export const listWidth = remembered<number>("dashbot.list.width", AUTOMATIC);
export const panelWidth = remembered<number>("dashbot.panel.width", AUTOMATIC);
/** The request's share of the height that it has with its response. */
export const editorPercent = remembered<number>("dashbot.editor.percent", EDITOR_PERCENT);

interface Width {
  value: number;
  least: number;
  most: number;
}

/** The widths that the window has room for. The chosen ones are kept, and come back when it grows. */
export function useWidths(): { list: Width; docked: Width } {
  const { width } = useStore(viewport);
  const { open, floating } = useStore(panel);
  const hasList = useStore(listOpen);
  const room = width - LEAST_EDITOR_PX;
  const list = fit(
    useStore(listWidth) || Math.min(width * 0.18, 300),
    LEAST_LIST_PX,
    room - (open && !floating ? LEAST_PANEL_PX : 0),
  );
  const docked = fit(
    useStore(panelWidth) || Math.min(width * 0.29, 520),
    LEAST_PANEL_PX,
    room - (hasList ? list.value : 0),
  );
  return { list, docked };
}

function fit(wanted: number, least: number, most: number): Width {
  return { value: Math.round(clamp(wanted, least, most)), least, most: Math.max(least, most) };
}
