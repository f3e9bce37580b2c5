import { uploadAttachment } from "../api/attachments";
import { keys, queryClient, refresh } from "../api/cache";
import { sendFrame, whileAway } from "../api/socket";
import type { Message, ServerFrame, Task } from "../api/types";
import { messageOf } from "../base/format";
import { Store, useStore } from "../base/store";
import { requireSaved } from "../drafts/pendingEdits";
import { threadQuery } from "./threads";
import { markUnread } from "./unread";
import type { Unsent } from "./unsent";

/** `attachmentId` names a file that the server has already. */
type Asked = Unsent & { task?: Task; allowUnsafe?: boolean; attachmentId?: string };

/** A question from this window whose reply is not in the thread yet. A thread has one at most. */
export interface Turn {
  id: string;
  threadId: string;
  question: Asked;
  /** The messages from before the question, by which its stored copy and its reply are told from them. */
  earlierIds: ReadonlySet<string> | null;
  /** The explanation so far. */
  text: string;
  /** What a task that works in steps has reported. */
  steps: string[];
  state: "preparing" | "answering" | "answered" | "stopped" | "interrupted" | "failed";
  error: string;
}

const turns = new Store<Turn[]>([]);
let lastId = 0;

export function useTurn(threadId: string): Turn | undefined {
  return useStore(turns).find((turn) => turn.threadId === threadId);
}

export function isAnswering(threadId: string): boolean {
  return isRunning(turns.get().find((turn) => turn.threadId === threadId));
}

export function isRunning(turn: Turn | undefined): boolean {
  return turn?.state === "preparing" || turn?.state === "answering";
}

export function storedQuestion({ earlierIds }: Turn, messages: Message[]): Message | undefined {
  return messages.find(({ id, role }) => role === "user" && earlierIds && !earlierIds.has(id));
}

/** It can have one without having heard of it, if the connection was lost meanwhile. */
export function hasStoredReply(turn: Turn, messages: Message[]): boolean {
  const question = storedQuestion(turn, messages);
  return messages.some((message) => message.role === "assistant" && message.replyTo === question?.id);
}

/** Never rejects: a failure ends up in the turn, which keeps the question for another try. */
export async function ask(threadId: string, question: Asked): Promise<void> {
  lastId++;
  const id = String(lastId);
  forgetTurn(threadId);
  const turn: Turn = { id, threadId, question, earlierIds: null, text: "", steps: [], state: "preparing", error: "" };
  turns.set([...turns.get(), turn]);
  try {
    await whileAway();
    if (find(id)?.state !== "preparing") {
      return;
    }
    await requireSaved(threadId);
    const { text, task, allowUnsafe, file } = question;
    const attachmentId = file ? (await uploadAttachment(file)).id : question.attachmentId;
    const earlier = await queryClient.fetchQuery(threadQuery(threadId));
    if (find(id)?.state === "preparing") {
      update(id, { state: "answering", earlierIds: new Set(earlier.map((message) => message.id)) });
      await sendFrame({ type: "chat", id, threadId, text, task, allowUnsafe, attachmentId });
    }
  } catch (error) {
    update(id, { state: "failed", error: messageOf(error) });
  }
}

export function stop({ id, state }: Turn): void {
  if (state === "preparing") {
    update(id, { state: "stopped" });
  } else {
    // Without a socket the turn is interrupted already, and says so.
    sendFrame({ type: "cancel", id }).catch(() => {});
  }
}

export function forgetTurn(threadId: string): void {
  turns.set(turns.get().filter((turn) => turn.threadId !== threadId));
}

export async function receiveChatFrame(frame: Extract<ServerFrame, { id: string }>): Promise<void> {
  const turn = find(frame.id);
  if (!turn) {
    return;
  }
  switch (frame.type) {
    case "delta":
      return update(turn.id, { text: turn.text + frame.text });
    case "progress":
      return update(turn.id, { steps: [...turn.steps, frame.text] });
    case "cancelled":
      return update(turn.id, { state: "stopped" });
    case "error":
      markUnread(turn.threadId);
      return update(turn.id, { state: "failed", error: frame.message });
    case "reply":
      // The streamed text stays until the thread has the reply, so that nothing flickers.
      update(turn.id, { state: "answered" });
      markUnread(turn.threadId);
      await refresh(keys.thread(turn.threadId));
      return turns.set(turns.get().filter(({ id }) => id !== turn.id));
  }
}

/** They are not asked again by themselves: the server may still be answering, and a fix would send its copies twice. */
export function interruptRunningTurns(): void {
  for (const { id } of turns.get().filter(({ state }) => state === "answering")) {
    update(id, { state: "interrupted" });
  }
}

function find(id: string): Turn | undefined {
  return turns.get().find((turn) => turn.id === id);
}

function update(id: string, patch: Partial<Turn>): void {
  turns.set(turns.get().map((turn) => (turn.id === id ? { ...turn, ...patch } : turn)));
}
