import type { ScriptField } from "../api/types";
import { Store } from "../base/store";
import type { Place } from "./places";

interface Jump {
  requestId: string;
  field: ScriptField;
  /** Without one, the cursor stays where it was. */
  place?: Place;
}

/** Where the user has asked to go. The tabs follow it, and the script's editor clears it on arrival. */
export const pendingJump = new Store<Jump | null>(null);

export function openScript(requestId: string, field: ScriptField): void {
  pendingJump.set({ requestId, field });
}

export function goToPlace(requestId: string, place: Place): void {
  pendingJump.set({ requestId, field: place.run.field, place });
}
