import "./overlay.css";
import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { messageOf } from "../base/format";
import { Store, useStore } from "../base/store";
import { Button, IconButton } from "./Button";

/** Long enough to notice a mistake and reach Undo. */
const SHOWN_MS = 10_000;
const MOST_SHOWN = 3;

interface Toast {
  id: number;
  text: string;
  undo?: () => Promise<void>;
}

const toasts = new Store<Toast[]>([]);
let lastId = 0;

export function showToast(text: string, undo?: () => Promise<void>): void {
  lastId++;
  toasts.set([...toasts.get(), { id: lastId, text, undo }].slice(-MOST_SHOWN));
}

export function showError(error: unknown): void {
  showToast(messageOf(error));
}

function dismiss(id: number): void {
  toasts.set(toasts.get().filter((toast) => toast.id !== id));
}

export function Toasts() {
  return (
    <section className="toasts" aria-label="Notifications" aria-live="polite">
      {useStore(toasts).map((toast) => (
        <ToastView key={toast.id} toast={toast} />
      ))}
    </section>
  );
}

function ToastView({ toast: { id, text, undo } }: { toast: Toast }) {
  const [held, setHeld] = useState(false);

  useEffect(() => {
    const timer = held ? undefined : setTimeout(() => dismiss(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, held]);

  function takeBack() {
    dismiss(id);
    undo?.().catch(showError);
  }

  return (
    <div
      className="toast"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocusCapture={() => setHeld(true)}
      onBlurCapture={() => setHeld(false)}
    >
      <span className="toast-text">{text}</span>
      {undo && <Button onClick={takeBack}>Undo</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}
