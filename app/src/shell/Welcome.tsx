import { Plus } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { DropZone } from "../chat/attachments/DropZone";
import { FileButton } from "../chat/attachments/FileButton";
import { FileChip } from "../chat/attachments/FileChip";
import { divertPaste } from "../chat/attachments/files";
import { GLOBAL_THREAD } from "../chat/threads";
import { ask, isRunning, useTurn } from "../chat/turns";
import { createRequest } from "../requests/requests";
import { SampleOffer } from "../sample/SampleOffer";
import { Button } from "../ui/Button";
import { showError } from "../ui/Toasts";
import { visiblePane } from "./panes";

export function Welcome({ empty, children }: { empty: boolean; children: ReactNode }) {
  const [text, setText] = useState("");
  const [file, setFile] = useState<File>();
  const busy = isRunning(useTurn(GLOBAL_THREAD));

  function handToDashbot(attached: File | undefined) {
    setText("");
    setFile(undefined);
    visiblePane.set("chat");
    void ask(GLOBAL_THREAD, { text, file: attached });
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    handToDashbot(file);
  }

  // Reading changes nothing, so a file on its own needs no second click.
  const takeFile = busy || text.trim() !== "" ? setFile : handToDashbot;

  return (
    <DropZone invitation="Drop the file to read it" onFile={takeFile}>
      <form className="welcome" onSubmit={submit}>
        {children}
        <h2 className="welcome-title">{empty ? "Start with what you have" : "Pick a request, or import more"}</h2>
        <p>
          Paste a <strong>cURL</strong> command, an <strong>OpenAPI</strong> spec or its URL, or drop a{" "}
          <strong>Postman</strong>, <strong>Insomnia</strong> or <strong>HAR</strong> file. Dashbot shows what it read
          before anything is saved.
        </p>
        <textarea
          className="input code welcome-text"
          aria-label="Text to import"
          placeholder={"curl https://api.example.com/users\n\nhttps://api.example.com/openapi.json"}
          rows={6}
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onPaste={(event) => divertPaste(event, setFile)}
        />
        {file && <FileChip file={file} onRemove={() => setFile(undefined)} />}
        <div className="welcome-actions">
          <Button type="submit" variant="primary" disabled={busy || (text.trim() === "" && !file)}>
            Read
          </Button>
          <FileButton label="Choose a file" onFile={takeFile} />
          <Button icon={Plus} onClick={() => createRequest().catch(showError)}>
            Blank request
          </Button>
        </div>
        <SampleOffer />
      </form>
    </DropZone>
  );
}
