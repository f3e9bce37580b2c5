import { type FormEvent, useRef } from "react";
import { MissingVariables } from "../environments/MissingVariables";
import { cancelSend, send, useSendState } from "../response/sending";
import { SEND_SHORTCUT, useSendShortcut } from "../response/shortcut";
import { ToggleButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { MethodSelect } from "./MethodSelect";
import type { SectionProps } from "./section";

export function UrlBar({ request, edit }: SectionProps) {
  const { sending } = useSendState(request.id);
  const sendButton = useRef<HTMLButtonElement>(null);
  useSendShortcut(() => send(request.id));

  function submit(event: FormEvent) {
    event.preventDefault();
    void send(request.id);
  }

  return (
    <>
      <form className="url-bar" onSubmit={submit}>
        <MethodSelect method={request.method} onChange={(method) => edit({ method })} />
        <TextInput
          className="url-input code"
          aria-label="URL"
          placeholder="https://api.example.com/users"
          autoFocus={request.url === ""}
          value={request.url}
          onChange={(url) => edit({ url })}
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
