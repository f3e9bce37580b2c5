import { type ComponentProps, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";

const GAP_PX = 4;
const MARGIN_PX = 8;

interface FloatingProps extends ComponentProps<"div"> {
  anchor: DOMRect;
  /** Called on Escape, and when scrolling or resizing takes the anchor away. */
  onDismiss: () => void;
}

/**
 * Floats below a place in the window, or above it where there is no room, and leaves the focus where it is. As a
 * popover it escapes every clipping box, and still counts as part of the dialog that it is in.
 */
export function Floating({ anchor, onDismiss, className = "", ...rest }: FloatingProps) {
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const box = element.current;
    if (box) {
      box.togglePopover(true);
      const above = anchor.top - GAP_PX - box.offsetHeight;
      const fitsBelow = anchor.bottom + GAP_PX + box.offsetHeight <= window.innerHeight - MARGIN_PX;
      const left = Math.min(anchor.left, window.innerWidth - MARGIN_PX - box.offsetWidth);
      box.style.top = `${fitsBelow || above < 0 ? anchor.bottom + GAP_PX : above}px`;
      box.style.left = `${Math.max(MARGIN_PX, left)}px`;
    }
  });

  const dismissOnEscape = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === "Escape" && !event.isComposing) {
      // Caught on its way down, so that a dialog around it stays open.
      event.stopPropagation();
      onDismiss();
    }
  });

  const dismissIfMoved = useEffectEvent(({ type, target }: Event) => {
    if (
      type === "resize" ||
      (target instanceof Node && target !== element.current && target.contains(element.current))
    ) {
      onDismiss();
    }
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("keydown", dismissOnEscape, options);
    window.addEventListener("scroll", dismissIfMoved, options);
    window.addEventListener("resize", dismissIfMoved, options);
    return () => listening.abort();
  }, []);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: It only keeps a click from taking the focus off the field.
    <div
      ref={element}
      popover="manual"
      className={`floating ${className}`}
      onMouseDown={(event) => event.preventDefault()}
      {...rest}
    />
  );
}
