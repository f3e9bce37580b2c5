import "./chat.css";
import { Search } from "lucide-react";
import { useState } from "react";
import { useStore } from "../base/store";
import { titleOf, useSelectedRequest } from "../requests/requests";
import { openThreadSearch } from "../shell/dialogs";
import { IconButton } from "../ui/Button";
import { Segments } from "../ui/Segments";
import { DropZone } from "./attachments/DropZone";
import { Composer } from "./Composer";
import { PanelHead } from "./frame/PanelHead";
import { askedThread } from "./jumps";
import { BodySwitch } from "./privacy/BodySwitch";
import { QuickActions } from "./QuickActions";
import { Thread } from "./Thread";
import { ThreadMenu } from "./ThreadMenu";
import { GLOBAL_THREAD } from "./threads";
import { UnreadNotice } from "./UnreadNotice";
import { editUnsent } from "./unsent";

const SCOPES = [
  { value: false, name: "Request" },
  { value: true, name: "Global" },
];

/** Follows the selected request. It fills its `PanelFrame`. */
export function ChatPanel() {
  const request = useSelectedRequest();
  const asked = useStore(askedThread);
  const [choice, setChoice] = useState({ requestId: request?.id, asked, global: false });
  if (choice.requestId !== request?.id || choice.asked !== asked) {
    setChoice({ requestId: request?.id, asked, global: choice.asked !== asked && asked.id === GLOBAL_THREAD });
  }
  const subject = choice.global ? undefined : request;
  const threadId = subject?.id ?? GLOBAL_THREAD;
  return (
    <DropZone invitation="Drop the file to attach it" onFile={(file) => editUnsent(threadId, { file })}>
      <PanelHead>
        {request && (
          <Segments
            label="Thread"
            options={SCOPES}
            value={choice.global}
            onChange={(global) => setChoice({ ...choice, global })}
          />
        )}
        <IconButton icon={Search} label="Search threads" onClick={openThreadSearch} />
        <ThreadMenu threadId={threadId} />
      </PanelHead>
      <Thread key={threadId} threadId={threadId} subject={subject && titleOf(subject)} />
      <div className="chat-foot">
        <UnreadNotice threadId={threadId} />
        {subject && <QuickActions requestId={subject.id} />}
        <Composer threadId={threadId} />
        <BodySwitch />
      </div>
    </DropZone>
  );
}
