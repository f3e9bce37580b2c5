import { http } from "../api/http";
import { type Filter, queryOf } from "./filter";
import { LogMirror } from "./LogMirror";
import { onLogFrame } from "./subscription";

/** Follows the log from its first showing on, so that opening it again takes no time. */
export const mirror = new LogMirror();

onLogFrame((frame) => mirror.receive(frame));
mirror.reload();

/** The entries leave the page when the server tells of the clear, as they leave every other page. */
export async function clearLog(filter: Filter): Promise<void> {
  await http.delete(`/logs?${queryOf(filter)}`);
}
