import { Wrench } from "lucide-react";
import { useThread } from "../chat/threads";
import { ask, isRunning, useTurn } from "../chat/turns";
import { useSelectedRequest } from "../requests/requests";
import { useLatestExchange } from "../response/exchanges";
import { visiblePane } from "../shell/panes";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { BROKEN_FOLDER } from "./sample";

/** Names the next step on one of the sample's broken requests, until its thread has begun. */
export function SampleGuide() {
  const request = useSelectedRequest();
  return request?.folder === BROKEN_FOLDER && request.operation && <NextStep requestId={request.id} />;
}

function NextStep({ requestId }: { requestId: string }) {
  const exchange = useLatestExchange(requestId).data;
  const thread = useThread(requestId).data;
  const running = isRunning(useTurn(requestId));
  if (exchange === undefined || thread?.length !== 0 || running || (exchange?.response?.status ?? 400) < 400) {
    return null;
  }
  if (exchange === null) {
    return (
      <Notice tone="info">
        This request is broken on purpose. <strong>Send</strong> it to see how it fails.
      </Notice>
    );
  }

  function fix() {
    visiblePane.set("chat");
    void ask(requestId, { text: "Fix this request.", task: "fix" });
  }

  const action = (
    <Button variant="primary" icon={Wrench} onClick={fix}>
      Find a fix
    </Button>
  );
  return (
    <Notice tone="info" actions={action}>
      Dashbot can try edited copies until one works. Your request stays as it is.
    </Notice>
  );
}
