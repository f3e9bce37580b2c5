import type { Exchange } from "../../api/types";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { showError } from "../../ui/Toasts";
import { formatMoment } from "../outcome";
import { restoreRequest } from "./history";

export function EarlierNotice({ exchange, onBack }: { exchange: Exchange; onBack: () => void }) {
  const actions = (
    <>
      <Button onClick={() => restoreRequest(exchange.requestId, exchange).catch(showError)}>Restore request</Button>
      <Button onClick={onBack}>Back to latest</Button>
    </>
  );
  return (
    <Notice tone="info" actions={actions}>
      An earlier send, of {formatMoment(exchange.time)}.
    </Notice>
  );
}
