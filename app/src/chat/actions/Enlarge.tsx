import { Maximize2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";

interface EnlargeProps {
  title: string;
  description: string;
  children: ReactNode;
}

/** A button that shows a card's content in a wide dialog. */
export function Enlarge({ title, description, children }: EnlargeProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={Maximize2} label="Enlarge" onClick={() => setOpen(true)} />
      {open && (
        <Dialog size="wide" title={title} description={description} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
