import { useState } from "react";
import { Markdown } from "../ui/Markdown";
import type { SectionProps } from "./section";

/** The request's description, and its operation in the spec that it was imported from. */
export function About({ request: { description, operation }, edit, editing }: SectionProps & { editing: boolean }) {
  const [open, setOpen] = useState(false);
  const link = operation && (
    <>
      Operation <code>{`${operation.method} ${operation.path}`}</code>
    </>
  );
  if (editing) {
    return (
      <div className="about">
        <textarea
          className="input about-input"
          aria-label="Description"
          placeholder="What this request is for, in Markdown"
          // biome-ignore lint/a11y/noAutofocus: It appears because the user asked to write in it.
          autoFocus
          rows={4}
          value={description}
          onChange={(event) => edit({ description: event.target.value })}
        />
      </div>
    );
  }
  if (description.trim() === "") {
    return link && <p className="about hint truncate">{link}</p>;
  }
  return (
    <details className="about" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="hint truncate">Description{link && <> · {link}</>}</summary>
      {open && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
        <section className="about-text" aria-label="Description" tabIndex={0}>
          <Markdown text={description} />
        </section>
      )}
    </details>
  );
}
