import { useMutation } from "@tanstack/react-query";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { ErrorNotice } from "../../ui/Notice";
import { Placeholder } from "../../ui/Placeholder";
import { TokenState } from "./TokenState";
import { clearToken, useTokens } from "./tokens";

export function TokensDialog({ onClose }: { onClose: () => void }) {
  const { data: tokens, error } = useTokens();
  const clearing = useMutation({ mutationFn: clearToken });
  return (
    <Dialog
      size="medium"
      title="OAuth 2 tokens"
      description="Clear makes Dashbot forget a token. It doesn't revoke it at the provider."
      onClose={onClose}
    >
      <div className="notices">
        <ErrorNotice error={error ?? clearing.error} />
      </div>
      <div className="dialog-body">
        {tokens?.length === 0 && <Placeholder>No tokens are kept.</Placeholder>}
        <ul className="token-list">
          {tokens?.map((token) => (
            <li key={token.id}>
              <div>
                <code>{token.tokenUrl}</code>
                <span className="hint">
                  {[token.clientId, token.username, token.scope].filter(Boolean).join(" · ")}
                </span>
                <TokenState token={token} />
              </div>
              <Button onClick={() => clearing.mutate(token.id)}>Clear</Button>
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}
