import "./overlay.css";
import * as Radix from "@radix-ui/react-dialog";
import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { IconButton } from "./Button";

interface DialogProps {
  title: string;
  description: ReactNode;
  size?: "small" | "medium" | "wide";
  onClose: () => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, description, size = "small", onClose, onKeyDown, children }: DialogProps) {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className={`dialog dialog-${size}`}
          onKeyDown={onKeyDown}
          onCloseAutoFocus={() => opener?.focus({ preventScroll: true })}
        >
          <div className="dialog-head">
            <div>
              <Radix.Title className="dialog-title">{title}</Radix.Title>
              <Radix.Description className="hint">{description}</Radix.Description>
            </div>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
