import { isHeader } from "../core/rows";
import type { Sandbox } from "../core/sandbox";
import type { Row } from "../core/types";
import { guard } from "./guard";
import { pair } from "./items";
import { readableList } from "./list";

/** The cookies that a response's headers set. */
export function createCookies(sandbox: Sandbox, path: string, headers: Row[]) {
  const cookies = headers.filter((row) => isHeader(row, "Set-Cookie")).map((row) => parse(row.value));
  return guard(
    sandbox,
    path,
    readableList(() => [...cookies], false),
  );
}

function parse(header: string) {
  const [first, ...attributes] = header.split(";").map((piece) => pair(piece, "="));
  const attribute = (name: string) => attributes.find((row) => row.name.trim().toLowerCase() === name)?.value.trim();
  const name = first?.name.trim() ?? "";
  const expires = attribute("expires");
  const maxAge = attribute("max-age");
  return {
    key: name,
    name,
    value: first?.value.trim() ?? "",
    domain: attribute("domain"),
    path: attribute("path"),
    expires: expires ? new Date(expires) : undefined,
    maxAge: maxAge ? Number(maxAge) : undefined,
    httpOnly: attribute("httponly") !== undefined,
    secure: attribute("secure") !== undefined,
  };
}
