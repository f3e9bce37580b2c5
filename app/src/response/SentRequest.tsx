import type { Exchange } from "../api/types";
import { HeaderTable } from "./HeaderTable";

export function SentRequest({ exchange: { sent, redirects } }: { exchange: Exchange }) {
  return (
    <>
      <ol className="hops code">
        <li>
          <span className="method" data-method={sent.method}>
            {sent.method}
          </span>{" "}
          {sent.url}
        </li>
        {redirects.map(({ status, url }, index) => (
          <li key={index}>
            <span className="badge badge-warning">{status}</span> → {url}
          </li>
        ))}
      </ol>
      <HeaderTable headers={sent.headers} />
    </>
  );
}
