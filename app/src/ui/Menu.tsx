import "./overlay.css";
import * as Radix from "@radix-ui/react-dropdown-menu";
import { Ellipsis, type LucideIcon } from "lucide-react";
import { useRef } from "react";
import { Button, IconButton } from "./Button";

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  disabled?: boolean;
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
  const chosen = useRef<MenuItem | null>(null);

  // An item runs once the menu has handed the focus back, so that it is free to move the focus on.
  function runChosen() {
    const item = chosen.current;
    chosen.current = null;
    queueMicrotask(() => item?.run());
  }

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
      <Radix.Portal>
        <Radix.Content className="menu" align="end" sideOffset={4} onCloseAutoFocus={runChosen}>
          {items.map((item) => (
            <Radix.Item
              key={item.label}
              className="menu-item"
              disabled={item.disabled}
              onSelect={() => {
                chosen.current = item;
              }}
            >
              <item.icon aria-hidden />
              {item.label}
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
