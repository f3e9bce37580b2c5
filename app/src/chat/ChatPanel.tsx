import "./chat.css";
import { useState } from "react";
import { titleOf, useSelectedRequest } from "../requests/requests";
import { Segments } from "../ui/Segments";
import { DropZone } from "./attachments/DropZone";
import { Composer } from "./Composer";
import { BodySwitch } from "./privacy/BodySwitch";
import { QuickActions } from "./QuickActions";
import { Thread } from "./Thread";
import { ThreadMenu } from "./ThreadMenu";
import { GLOBAL_THREAD } from "./threads";
import { editUnsent } from "./unsent";

const SCOPES = [
  { value: false, name: "Request" },
  { value: true, name: "Global" },
];

/** Follows the selected request. It fills whatever holds it, and knows nothing of where that is. */
export function ChatPanel() {
  const request = useSelectedRequest();
  const [choice, setChoice] = useState({ requestId: request?.id, global: false });
  if (choice.requestId !== request?.id) {
    setChoice({ requestId: request?.id, global: false });
  }
  const subject = choice.global ? undefined : request;
  const threadId = subject?.id ?? GLOBAL_THREAD;
  return (
    <DropZone invitation="Drop the file to attach it" onFile={(file) => editUnsent(threadId, { file })}>
      <div className="pane-head">
        <h2 className="pane-title">Dashbot</h2>
        <span className="spacer" />
        {request && (
          <Segments
            label="Thread"
            options={SCOPES}
            value={choice.global}
            onChange={(global) => setChoice({ ...choice, global })}
          />
        )}
        <ThreadMenu threadId={threadId} />
      </div>
      <Thread key={threadId} threadId={threadId} subject={subject && titleOf(subject)} />
      <div className="chat-foot">
        {subject && <QuickActions requestId={subject.id} />}
        <Composer threadId={threadId} />
        <BodySwitch />
      </div>
    </DropZone>
  );
}
