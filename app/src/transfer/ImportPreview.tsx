import type { ImportResult } from "../api/types";
import { MethodLabel } from "../requests/MethodLabel";
import { titleOf } from "../requests/requests";
import { summaryOf } from "./importing";
import { Warnings } from "./Warnings";

const MOST_SHOWN = 100;

const FORMAT_NAMES: Record<string, string> = {
  curl: "cURL",
  dashbot: "Dashbot export",
  har: "HAR",
  insomnia: "Insomnia",
  openapi: "OpenAPI",
  postman: "Postman",
};

export function ImportPreview({ result }: { result: ImportResult }) {
  const { format, requests, warnings } = result;
  return (
    <section className="transfer-preview" aria-label="Preview">
      <p role="status">
        <strong>{FORMAT_NAMES[format] ?? format}</strong> · {summaryOf(result)}
      </p>
      <Warnings warnings={warnings} />
      {requests.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard has to reach it.
        <ul className="transfer-requests" aria-label="Requests to import" tabIndex={0}>
          {requests.slice(0, MOST_SHOWN).map((request, index) => (
            <li key={index}>
              <MethodLabel method={request.method} />
              <span className="truncate">{titleOf(request)}</span>
              <span className="truncate hint">{request.folder}</span>
            </li>
          ))}
          {requests.length > MOST_SHOWN && (
            <li className="hint">and {(requests.length - MOST_SHOWN).toLocaleString()} more</li>
          )}
        </ul>
      )}
    </section>
  );
}
