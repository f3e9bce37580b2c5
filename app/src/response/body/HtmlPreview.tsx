import { useMemo } from "react";
import { styleNonce } from "../../ui/styleNonce";
import { inertPage } from "./inertPage";

/** The frame may be laid out on the page's own thread. */
const MOST_CHARACTERS = 500_000;

export function HtmlPreview({ html }: { html: string }) {
  const page = useMemo(() => inertPage(html.slice(0, MOST_CHARACTERS), styleNonce), [html]);
  return (
    <>
      {/* A new frame for each page, since a change of srcDoc would add to the browser's history. */}
      <iframe key={page} className="html-preview" title="Preview of the page" sandbox="" srcDoc={page} />
      <p className="hint html-preview-note">
        {html.length > MOST_CHARACTERS && "Only the start of the page is shown. "}
        Scripts, links, forms and outside files are switched off.
      </p>
    </>
  );
}
