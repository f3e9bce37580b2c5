import { http, route } from "./http";
import type { Attachment } from "./types";

export function uploadAttachment(file: File): Promise<Attachment> {
  return http.upload(route`/attachments?name=${file.name}`, file);
}
