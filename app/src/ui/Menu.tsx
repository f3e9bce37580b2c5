import "./overlay.css";
import * as Radix from "@radix-ui/react-dropdown-menu";
import { Ellipsis, type LucideIcon } from "lucide-react";
import { Fragment, useRef, useState } from "react";
import { Button, IconButton } from "./Button";

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  disabled?: boolean;
  /** The key that does the same outside the menu. */
  shortcut?: string;
  /** Whether a line stands above it. */
  divided?: boolean;
  run: () => void;
}

interface MenuProps {
  label: string;
  /** Whether the button shows its label beside the icon. */
  labelled?: boolean;
  icon?: LucideIcon;
  items: MenuItem[];
  className?: string;
  tabIndex?: number;
}

export function Menu({ label, labelled, icon = Ellipsis, items, className, tabIndex }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        {labelled ? (
          <Button variant="quiet" icon={icon} className={className} tabIndex={tabIndex}>
            {label}
          </Button>
        ) : (
          <IconButton icon={icon} label={label} className={className} tabIndex={tabIndex} />
        )}
      </Radix.Trigger>
      <MenuContent items={items} align="end" />
    </Radix.Root>
  );
}

export interface PointedMenu {
  x: number;
  y: number;
  items: MenuItem[];
}

/** A menu at a point of the window, as for a right click. */
export function ContextMenu({ x, y, items, onClose }: PointedMenu & { onClose: () => void }) {
  const [opener] = useState(document.activeElement as HTMLElement | null);

  function restoreFocus(event: Event) {
    event.preventDefault();
    if (document.activeElement === document.body) {
      opener?.focus({ preventScroll: true });
    }
  }

  return (
    <Radix.Root open modal={false} onOpenChange={onClose}>
      <Radix.Trigger className="menu-point" aria-label="Actions" tabIndex={-1} style={{ left: x, top: y }} />
      <MenuContent items={items} align="start" onClosed={restoreFocus} />
    </Radix.Root>
  );
}

interface MenuContentProps {
  items: MenuItem[];
  align: "start" | "end";
  onClosed?: (event: Event) => void;
}

function MenuContent({ items, align, onClosed }: MenuContentProps) {
  const chosen = useRef<MenuItem | null>(null);

  // An item runs once the menu has handed the focus back, so that it is free to move the focus on.
  function runChosen(event: Event) {
    const item = chosen.current;
    chosen.current = null;
    onClosed?.(event);
    queueMicrotask(() => item?.run());
  }

  return (
    <Radix.Portal>
      <Radix.Content className="menu" align={align} sideOffset={4} collisionPadding={8} onCloseAutoFocus={runChosen}>
        {items.map((item) => (
          <Fragment key={item.label}>
            {item.divided && <Radix.Separator className="menu-divider" />}
            <Radix.Item
              className="menu-item"
              disabled={item.disabled}
              onSelect={() => {
                chosen.current = item;
              }}
            >
              <item.icon aria-hidden />
              {item.label}
              {item.shortcut && (
                <span className="menu-shortcut" aria-hidden>
                  {item.shortcut}
                </span>
              )}
            </Radix.Item>
          </Fragment>
        ))}
      </Radix.Content>
    </Radix.Portal>
  );
}
