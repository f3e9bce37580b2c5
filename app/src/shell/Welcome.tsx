import { Plus } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { GLOBAL_THREAD } from "../chat/threads";
import { ask, isRunning, useTurn } from "../chat/turns";
import { createRequest } from "../requests/requests";
import { Button } from "../ui/Button";
import { showError } from "../ui/Toasts";
import { visiblePane } from "./panes";

export function Welcome({ empty, children }: { empty: boolean; children: ReactNode }) {
  const [command, setCommand] = useState("");
  const busy = isRunning(useTurn(GLOBAL_THREAD));

  function handToDashbot(event: FormEvent) {
    event.preventDefault();
    setCommand("");
    visiblePane.set("chat");
    void ask(GLOBAL_THREAD, command);
  }

  return (
    <form className="welcome" onSubmit={handToDashbot}>
      {children}
      <h2 className="welcome-title">{empty ? "Start with a cURL command" : "Pick a request, or start another"}</h2>
      <p>
        In your browser's developer tools, right-click a request and choose <strong>Copy as cURL</strong>. Dashbot shows
        what it read before anything is saved.
      </p>
      <textarea
        className="input code welcome-command"
        aria-label="cURL command"
        placeholder="curl https://api.example.com/users -H 'Accept: application/json'"
        rows={6}
        spellCheck={false}
        value={command}
        onChange={(event) => setCommand(event.target.value)}
      />
      <div className="welcome-actions">
        <Button type="submit" variant="primary" disabled={busy || command.trim() === ""}>
          Read command
        </Button>
        <Button icon={Plus} onClick={() => createRequest().catch(showError)}>
          Blank request
        </Button>
      </div>
    </form>
  );
}
