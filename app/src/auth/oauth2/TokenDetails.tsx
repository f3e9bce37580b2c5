import { useState } from "react";
import type { Token } from "../../api/types";
import { formatTime } from "../../base/format";
import { CopyButton } from "../../ui/CopyButton";
import { RevealButton } from "../../ui/inputs";
import { showError } from "../../ui/Toasts";
import { scrollIntoView } from "./scrollIntoView";
import { readAccessToken } from "./tokens";

export function TokenDetails({ token }: { token: Token }) {
  const [value, setValue] = useState<string>();
  const facts = {
    "Issued by": token.tokenUrl,
    Client: token.clientId,
    User: token.username,
    Scope: token.scope,
    Obtained: formatTime(token.obtainedAt),
    "Refresh token": token.hasRefreshToken ? "Yes" : "No",
  };

  function reveal(wanted: boolean) {
    if (wanted) {
      readAccessToken(token.id).then(setValue, showError);
    } else {
      setValue(undefined);
    }
  }

  return (
    <dl ref={scrollIntoView} className="token-details">
      <div>
        <dt>Access token</dt>
        <dd className="token-value">
          <code aria-hidden>{"•".repeat(12)}</code>
          <RevealButton noun="access token" revealed={value !== undefined} onChange={reveal} />
          <CopyButton label="Copy access token" text={() => readAccessToken(token.id)} />
        </dd>
        {value !== undefined && <dd className="token-wide code">{value}</dd>}
      </div>
      {Object.entries(facts)
        .filter(([, fact]) => fact)
        .map(([name, fact]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      {token.claims && (
        <div>
          <dt>Claims</dt>
          <dd className="token-wide">
            <pre>{JSON.stringify(token.claims, null, 2)}</pre>
          </dd>
        </div>
      )}
    </dl>
  );
}
