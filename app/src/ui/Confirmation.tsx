import type { ReactNode } from "react";
import { Button } from "./Button";
import { Dialog } from "./Dialog";

interface ConfirmationProps {
  title: string;
  description: ReactNode;
  /** The label of the button that goes ahead. */
  verb: string;
  onConfirm: () => void;
  /** Also called on confirming, before `onConfirm`. */
  onClose: () => void;
}

export function Confirmation({ title, description, verb, onConfirm, onClose }: ConfirmationProps) {
  function confirm() {
    onClose();
    onConfirm();
  }

  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <div className="dialog-actions">
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" onClick={confirm}>
          {verb}
        </Button>
      </div>
    </Dialog>
  );
}
