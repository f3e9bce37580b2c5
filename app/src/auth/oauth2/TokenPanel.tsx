import "./oauth2.css";
import { List } from "lucide-react";
import { useRef, useState } from "react";
import type { OAuth2 } from "../../api/types";
import { Button, IconButton, ToggleButton } from "../../ui/Button";
import { CopyButton } from "../../ui/CopyButton";
import { showError } from "../../ui/Toasts";
import { AttemptView } from "./AttemptView";
import { cancelFlow, getToken, useAttempt } from "./flows";
import { TokenDetails } from "./TokenDetails";
import { TokenState } from "./TokenState";
import { TokensDialog } from "./TokensDialog";
import { clearToken, useToken } from "./tokens";

interface TokenPanelProps {
  /** The id of the request or folder that has this auth. */
  owner: string;
  auth: OAuth2;
  verifyTls: boolean;
}

/** The token that an OAuth 2 auth has, and the ways to get, inspect and clear it. */
export function TokenPanel({ owner, auth, verifyTls }: TokenPanelProps) {
  const { data: token, error } = useToken(auth);
  const attempt = useAttempt(owner);
  const [inspecting, setInspecting] = useState(false);
  const [listing, setListing] = useState(false);
  const mainButton = useRef<HTMLButtonElement>(null);
  const waiting = attempt?.status === "waiting";
  const starting = attempt?.status === "starting";
  const needsBrowser = auth.grant === "authorization_code" || auth.grant === "device_code";
  const startLabel = needsBrowser ? "Sign in" : "Get token";

  function startOrCancel() {
    if (waiting) {
      cancelFlow(attempt.flow).catch(showError);
    } else if (!starting) {
      void getToken(owner, auth, verifyTls);
    }
  }

  function clear(id: string) {
    mainButton.current?.focus();
    setInspecting(false);
    clearToken(id).catch(showError);
  }

  return (
    <section className="token-panel" aria-label="OAuth 2 token">
      <div className="token-head">
        <div className="token-status" role="status">
          <strong>Token</strong>
          {token && !error && <TokenState token={token} />}
          {error && <span className="hint">{error.message}</span>}
          {token === null && !error && (
            <span className="hint">
              {needsBrowser ? "None yet. Sign in to get one." : "None yet. A send gets one."}
            </span>
          )}
        </div>
        <div className="token-actions">
          <IconButton icon={List} label="All tokens" onClick={() => setListing(true)} />
          {token && (
            <>
              <Button aria-expanded={inspecting} onClick={() => setInspecting(!inspecting)}>
                Inspect
              </Button>
              <Button onClick={() => clear(token.id)}>Clear</Button>
            </>
          )}
          <ToggleButton
            ref={mainButton}
            className="token-start"
            variant={waiting || token ? "plain" : "primary"}
            aria-disabled={starting}
            onClick={startOrCancel}
          >
            {waiting ? "Cancel" : startLabel}
          </ToggleButton>
        </div>
      </div>
      {attempt && <AttemptView key={attempt.status} attempt={attempt} />}
      {token && inspecting && <TokenDetails key={`${token.id} ${token.obtainedAt}`} token={token} />}
      {auth.grant === "authorization_code" && (
        <Callback url={auth.redirectUrl || `${location.origin}/oauth2/callback`} />
      )}
      {listing && <TokensDialog onClose={() => setListing(false)} />}
    </section>
  );
}

function Callback({ url }: { url: string }) {
  return (
    <div className="token-callback">
      <span className="hint">Callback URL to register</span>
      <span className="token-value">
        <code>{url}</code>
        <CopyButton label="Copy callback URL" text={() => url} />
      </span>
    </div>
  );
}
