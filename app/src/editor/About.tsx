import { useState } from "react";
import type { ApiRequest } from "../api/types";
import { Markdown } from "../ui/Markdown";

/** What an import knew about the request: its operation in the spec, and its description. */
export function About({ request: { description, operation } }: { request: ApiRequest }) {
  const [open, setOpen] = useState(false);
  const link = operation && (
    <>
      Operation <code>{`${operation.method} ${operation.path}`}</code>
    </>
  );
  if (description.trim() === "") {
    return link && <p className="about hint truncate">{link}</p>;
  }
  return (
    <details className="about" onToggle={(event) => setOpen(event.currentTarget.open)}>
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
