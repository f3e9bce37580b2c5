import type { ApiResponse, Exchange } from "../../api/types";
import { mediaTypeOf } from "./kinds";

const MAX_LENGTH = 120;

/** Where the extension isn't the subtype. */
const EXTENSIONS = new Map([
  ["plain", "txt"],
  ["event-stream", "txt"],
  ["javascript", "js"],
  ["markdown", "md"],
  ["jpeg", "jpg"],
  ["gzip", "gz"],
  ["svg+xml", "svg"],
  ["x-icon", "ico"],
  ["vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"],
  ["vnd.openxmlformats-officedocument.wordprocessingml.document", "docx"],
]);

/** The name in Content-Disposition, else the end of the last URL's path, with an extension for the media type. */
export function fileNameOf({ sent, redirects }: Exchange, response: ApiResponse): string {
  const disposition = response.headers.find(({ name }) => name.toLowerCase() === "content-disposition")?.value ?? "";
  const encoded = /filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const plain = /filename\s*=\s*(?:"([^"]*)"|([^;\s]+))/i.exec(disposition);
  const path = (redirects.at(-1) ?? sent).url.replace(/^\w+:\/\/[^/?#]*/, "").replace(/\/*([?#].*)?$/, "");
  const name = safe(encoded ? decoded(encoded) : (plain?.[1] ?? plain?.[2] ?? decoded(path))) || "response";
  return /\.[a-z][a-z\d]{0,6}$/i.test(name) ? name : `${name}.${extensionOf(response)}`;
}

function extensionOf(response: ApiResponse): string {
  const subtype = mediaTypeOf(response).replace(/.*\//, "");
  const short = subtype.replace(/^x-|.*\+/, "");
  const fallback = response.binary ? "bin" : "txt";
  return EXTENSIONS.get(subtype) ?? (/^[a-z\d]{2,6}$/.test(short) ? short : fallback);
}

/** Without folders, leading dots, and characters that file systems refuse or that disguise an extension. */
function safe(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? "";
  return last
    .slice(-MAX_LENGTH)
    .replace(/[\p{C}<>:"|?*]/gu, "_")
    .replace(/^[.\s]+/, "");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
