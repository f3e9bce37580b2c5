import type { ScriptField } from "../api/types";

/** In the order in which they run. */
export const SCRIPT_FIELDS: ScriptField[] = ["preRequestScript", "postResponseScript"];

export const SCRIPT_NAMES: Record<ScriptField, string> = {
  preRequestScript: "Pre-request",
  postResponseScript: "Post-response",
};

export function hasCode(script: string): boolean {
  return /\S/.test(script);
}
