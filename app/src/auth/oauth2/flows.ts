import { keys, refresh } from "../../api/cache";
import { http, route } from "../../api/http";
import type { Flow, OAuth2 } from "../../api/types";
import { messageOf } from "../../base/format";
import { Store, useStore } from "../../base/store";
import { saveAllEdits } from "../../drafts/pendingEdits";

/** Short enough that the outcome is there when the user comes back from the provider's window. */
const POLL_MS = 500;

export type Attempt =
  { status: "starting" } | { status: "waiting"; flow: Flow } | { status: "cancelled" | "failed"; message: string };

/** By the auth's owner, so that a sign-in goes on while something else is shown. One that succeeded is removed. */
const attempts = new Store<ReadonlyMap<string, Attempt | undefined>>(new Map());

export function useAttempt(owner: string): Attempt | undefined {
  return useStore(attempts).get(owner);
}

/** The address comes from a spec or a provider, so it may be anything. */
export function signInLinkOf({ url }: Flow): string | undefined {
  return url && /^https?:\/\//i.test(url) ? url : undefined;
}

/** Runs a flow to its end. Never rejects: the owner's attempt tells how it went. */
export async function getToken(owner: string, auth: OAuth2, verifyTls: boolean): Promise<void> {
  setAttempt(owner, { status: "starting" });
  try {
    // The server fills in the variables from what is saved.
    await saveAllEdits();
    const started = await http.post<Flow>("/oauth2/flows", { auth, verifyTls });
    const link = signInLinkOf(started);
    if (link && auth.grant === "authorization_code" && started.status === "waiting") {
      window.open(link, "_blank", "noopener,noreferrer");
    }
    const { status, code, message } = await follow(owner, started);
    await refresh(keys.tokens);
    const ending = code === "cancelled" ? "cancelled" : "failed";
    setAttempt(owner, status === "done" ? undefined : { status: ending, message });
  } catch (error) {
    setAttempt(owner, { status: "failed", message: messageOf(error) });
  }
}

/** The attempt learns of it at its next poll. */
export async function cancelFlow({ id }: Flow): Promise<void> {
  await http.delete(route`/oauth2/flows/${id}`);
}

async function follow(owner: string, started: Flow): Promise<Flow> {
  let flow = started;
  while (flow.status === "waiting") {
    setAttempt(owner, { status: "waiting", flow });
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    flow = await http.get<Flow>(route`/oauth2/flows/${flow.id}`);
  }
  return flow;
}

function setAttempt(owner: string, attempt: Attempt | undefined): void {
  attempts.set(new Map(attempts.get()).set(owner, attempt));
}
