import { askText } from "../core/host";
import type { Body, Part } from "../core/types";
import { asText } from "./bodies";
import { formFields } from "./items";
import { fill } from "./scopes";

/** The body as it went out, read from its bytes, since filling it again would give other random values. */
export function sentBody(written: Body): Body {
  if (written.type === "none" || written.type === "file") {
    return written;
  }
  const text = askText("sentBody");
  switch (written.type) {
    case "text":
      // A redirect may have dropped the body.
      return { type: "text", text: text || fill(written.text) };
    case "form":
      return { type: "form", fields: formFields(text) };
    case "multipart":
      return { type: "multipart", parts: sentParts(written.parts, text) };
    case "graphql": {
      // A GET has its operation in the URL.
      const sent = text === "" ? { query: fill(written.query), variables: fill(written.variables) } : JSON.parse(text);
      return { ...written, query: sent.query, variables: asText(sent.variables) };
    }
  }
}

function sentParts(written: Part[], text: string): Part[] {
  const boundary = text.slice(0, text.indexOf("\r\n"));
  const pieces = text === "" ? [] : text.split(boundary).slice(1, -1);
  return written
    .filter((part) => part.enabled && (part.name || part.value || part.fileName || part.attachmentId))
    .map((part, index) => {
      const piece = part.attachmentId ? undefined : pieces[index];
      return { ...part, name: fill(part.name), value: piece?.slice(piece.indexOf("\r\n\r\n") + 4, -2) ?? "" };
    });
}
