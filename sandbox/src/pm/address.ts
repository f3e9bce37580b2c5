import { type Given, queryFields, toRows } from "./items";

/** A URL's text in pieces, each with its own punctuation, so that joining them gives the text again. */
export interface Address {
  scheme: string;
  user: string;
  host: string;
  port: string;
  path: string;
  query: string;
  hash: string;
}

export function split(url: string): Address {
  const [, scheme = "", user = "", authority = "", path = "", query = "", hash = ""] =
    /^([^/?#]*:\/\/)?([^/?#]*@)?([^/?#]*)([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  const port = /:(\d*|\{\{[^{}]*\}\})$/.exec(authority)?.[0] ?? "";
  return { scheme, user, host: authority.slice(0, authority.length - port.length), port, path, query, hash };
}

export function join({ scheme, user, host, port, path, query, hash }: Address): string {
  return scheme + user + host + port + path + query + hash;
}

/** As the server encodes a row, but for its `{{variables}}`. */
export function encodeRow(text: string): string {
  return escapeOutsideVariables(text.toWellFormed(), /[^\w.~-]/gu);
}

/** A query field as Postman sends it: what is encoded already stays as it is. */
export function encodeField({ name, value, isBare }: Given): string {
  const key = escapeOutsideVariables(name, /[&#="'<>]/g);
  return isBare && value === "" ? key : `${key}=${escapeOutsideVariables(value, /[&#"'<>]/g)}`;
}

/** A row's text as one would type it into Postman, which encodes only spaces, quotes and the like by itself. */
export function asTyped(text: string): string {
  return escapeOutsideVariables(text, /[!#-&(-,/:;=?@[-^`{-}]/g);
}

/** The text of a URL that is given as a text, as an object that prints as one, or in a collection's parts. */
export function urlText(given: unknown): string {
  if (given === undefined || given === null) {
    throw new TypeError(`A request needs a URL, and got ${given}.`);
  } else if (typeof given !== "object" || given.toString !== Object.prototype.toString) {
    return String(given);
  }
  const { raw, protocol, host, port, path, query } = given as Record<string, unknown>;
  if (!host) {
    return urlText(raw);
  }
  const fields = toRows(query, queryFields).filter((row) => row.enabled);
  return join({
    scheme: protocol ? `${protocol}://` : "",
    user: "",
    host: [host].flat().join("."),
    port: port ? `:${port}` : "",
    path: pathText(path),
    query: fields.length > 0 ? `?${fields.map(encodeField).join("&")}` : "",
    hash: "",
  });
}

export function pathText(given: unknown): string {
  const text = [given ?? []].flat().join("/");
  return text === "" || text.startsWith("/") ? text : `/${text}`;
}

function escapeOutsideVariables(text: string, characters: RegExp): string {
  const percent = (character: string) =>
    character < "\x80"
      ? `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`
      : encodeURIComponent(character);
  return text
    .split(/(\{\{[^{}]*\}\})/)
    .map((piece, index) => (index % 2 === 1 ? piece : piece.replace(characters, percent)))
    .join("");
}
