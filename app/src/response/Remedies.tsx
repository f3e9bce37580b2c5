import { Bug, Wrench } from "lucide-react";
import { ask, isRunning, useTurn } from "../chat/turns";
import { visiblePane } from "../shell/panes";
import { Button } from "../ui/Button";

/** Hands a failed send to the Dashbot panel. */
export function Remedies({ requestId }: { requestId: string }) {
  const running = isRunning(useTurn(requestId));

  function start(task: "debug" | "fix", text: string) {
    visiblePane.set("chat");
    if (!running) {
      void ask(requestId, { text, task });
    }
  }

  return (
    <div className="response-remedies">
      <Button
        icon={Bug}
        title="Find what is wrong, sending nothing"
        onClick={() => start("debug", "Debug this request.")}
      >
        Debug
      </Button>
      <Button
        icon={Wrench}
        title="Send edited copies until one works"
        onClick={() => start("fix", "Fix this request.")}
      >
        Fix
      </Button>
    </div>
  );
}
