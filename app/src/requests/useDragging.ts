import { type DragEvent, type HTMLAttributes, useEffect, useState } from "react";
import { showError } from "../ui/Toasts";
import { canMove, type Item, moveItem } from "./items";

/** Long enough to cross a folder without opening it. */
const OPEN_AFTER_MS = 700;

/** Drag and drop between folders. `open` is called for a folder that something is held over. */
export function useDragging(open: (path: string) => void) {
  const [dragged, setDragged] = useState<Item | null>(null);
  const [hovered, setHovered] = useState<string | null>(null);

  useEffect(() => {
    const timer = hovered ? setTimeout(() => open(hovered), OPEN_AFTER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [hovered, open]);

  function end() {
    setDragged(null);
    setHovered(null);
  }

  function sourceProps(item: Item): HTMLAttributes<HTMLElement> {
    return {
      draggable: true,
      onDragStart(event) {
        // A type of its own, so that no text field takes the drop.
        event.dataTransfer.setData("application/x-dashbot-item", "item");
        event.dataTransfer.effectAllowed = "move";
        setDragged(item);
      },
      onDragEnd: end,
    };
  }

  function targetProps(folder: string): HTMLAttributes<HTMLElement> {
    function invite(event: DragEvent) {
      if (dragged !== null) {
        event.stopPropagation();
        setHovered(folder);
        if (canMove(dragged, folder)) {
          event.preventDefault();
        }
      }
    }
    return {
      onDragEnter: invite,
      onDragOver: invite,
      onDrop(event) {
        if (dragged !== null) {
          event.preventDefault();
          event.stopPropagation();
          moveItem(dragged, folder).catch(showError);
          end();
        }
      },
    };
  }

  const areaProps: HTMLAttributes<HTMLElement> = {
    ...targetProps(""),
    onDragLeave: ({ currentTarget, relatedTarget }) =>
      currentTarget.contains(relatedTarget as Node | null) || setHovered(null),
  };
  const target = dragged !== null && hovered !== null && canMove(dragged, hovered) ? hovered : null;
  return { dragged, target, sourceProps, targetProps, areaProps };
}
