import { type ClipboardEvent, type FormEvent, useRef, useState } from "react";
import type { Row } from "../api/types";
import { MissingVariables } from "../environments/MissingVariables";
import { cancelSend, send, useSendState } from "../response/sending";
import { SEND_SHORTCUT, useSendShortcut } from "../response/shortcut";
import { ToggleButton } from "../ui/Button";
import { showError } from "../ui/Toasts";
import { VariableInput } from "../ui/variables/VariableInput";
import { isCurl, pasteCurl } from "./curlPaste";
import { MethodSelect } from "./MethodSelect";
import { followUrl } from "./pathParameters";
import type { SectionProps } from "./section";

export function UrlBar({ request, edit }: SectionProps) {
  const { sending } = useSendState(request.id);
  const sendButton = useRef<HTMLButtonElement>(null);
  const [pathRowsSetAside] = useState(() => new Map<string, Row>());
  useSendShortcut(() => send(request.id));

  function submit(event: FormEvent) {
    event.preventDefault();
    void send(request.id);
  }

  function importIfCurl(event: ClipboardEvent) {
    const text = event.clipboardData.getData("text/plain");
    if (isCurl(text)) {
      event.preventDefault();
      pasteCurl(request.id, text).catch(showError);
    }
  }

  return (
    <>
      <form className="url-bar" onSubmit={submit}>
        <MethodSelect method={request.method} onChange={(method) => edit({ method })} />
        <VariableInput
          aria-label="URL"
          placeholder="Type a URL, or paste cURL"
          autoFocus={request.url === ""}
          value={request.url}
          onChange={(url) => edit({ url, pathParams: followUrl(request, url, pathRowsSetAside) })}
          onPaste={importIfCurl}
        />
        {/* One element in both states, so that it keeps the focus. The form's only text input submits it on Enter. */}
        <ToggleButton
          ref={sendButton}
          className="send-button"
          variant={sending ? "plain" : "primary"}
          title={sending ? undefined : SEND_SHORTCUT}
          onClick={() => (sending ? cancelSend(request.id) : send(request.id))}
        >
          {sending ? "Cancel" : "Send"}
        </ToggleButton>
      </form>
      <MissingVariables request={request} onOpen={() => sendButton.current?.focus()} />
    </>
  );
}
