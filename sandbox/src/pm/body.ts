import { isHeader, removeRows } from "../core/rows";
import type { Sandbox } from "../core/sandbox";
import type { Body, Request, Row } from "../core/types";
import { encodeRow } from "./address";
import { addMediaType, asText, toBody } from "./bodies";
import { guard } from "./guard";
import { formFields } from "./items";
import { rowList } from "./rowList";
import { sentBody } from "./sentBody";

const MODES = {
  none: undefined,
  text: "raw",
  form: "urlencoded",
  multipart: "formdata",
  file: "file",
  graphql: "graphql",
};

export type PmBody = ReturnType<typeof createBody>;

/** `pm.request.body`, a live view. Only the member of its mode has a value, and assigning another switches the mode. */
export function createBody(sandbox: Sandbox, request: Request) {
  if (sandbox.response) {
    request.body = sentBody(request.body);
  }
  const update = (given: unknown) => {
    const earlier = request.body.type;
    request.body = toBody(given);
    if (request.body.type !== earlier && (request.body.type === "form" || request.body.type === "multipart")) {
      // As in Postman, a form wins over the Content-Type of the body that it replaces.
      removeRows(request.headers, (row) => isHeader(row, "Content-Type"));
    }
    addMediaType(request.headers, given);
  };
  const mode = (): string | undefined => MODES[request.body.type];
  const text = () => textOf(request.body);
  const list = (name: string) =>
    mode() === name
      ? rowList(sandbox, { path: `pm.request.body.${name}`, rows: () => rowsOf(request.body), parse: formFields, text })
      : undefined;
  const content = () => ({
    raw: request.body.type === "text" ? request.body.text : undefined,
    urlencoded: list("urlencoded"),
    formdata: list("formdata"),
    graphql: request.body.type === "graphql" ? operationOf(request.body) : undefined,
    file: request.body.type === "file" ? { src: request.body.fileName } : undefined,
  });
  const members = {
    get mode() {
      return mode();
    },
    set mode(name) {
      if (name !== mode()) {
        update({ mode: name ?? "none" });
      }
    },
    isEmpty: () => request.body.type !== "file" && text() === "" && rowsOf(request.body).length === 0,
    update,
    toString: text,
    toJSON: (): object => JSON.parse(JSON.stringify({ mode: mode(), ...content() })),
  };
  for (const name of ["raw", "urlencoded", "formdata", "graphql", "file"] as const) {
    Object.defineProperty(members, name, {
      enumerable: true,
      get: () => content()[name],
      set: (value) => update({ mode: name, [name]: value }),
    });
  }
  return guard(sandbox, "pm.request.body", members);
}

function rowsOf(body: Body): Row[] {
  if (body.type === "form") {
    return body.fields;
  }
  return body.type === "multipart" ? body.parts : [];
}

function textOf(body: Body): string {
  switch (body.type) {
    case "text":
      return body.text;
    case "form":
      return body.fields
        .filter((row) => row.enabled)
        .map((row) => `${encodeRow(row.name)}=${encodeRow(row.value)}`.replaceAll("%20", "+"))
        .join("&");
    case "graphql":
      return JSON.stringify({ query: body.query, variables: body.variables });
    default:
      return "";
  }
}

/** Variables may be assigned as an object. */
function operationOf(body: Body & { type: "graphql" }): object {
  const operation = {};
  for (const name of ["query", "variables", "operationName"] as const) {
    Object.defineProperty(operation, name, {
      enumerable: true,
      get: () => body[name],
      set(value) {
        body[name] = asText(value);
      },
    });
  }
  return operation;
}
