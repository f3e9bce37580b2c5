import { describe } from "./describe";
import { ask, tell } from "./host";
import type { Body, Part, Request } from "./types";

/** The request of this send. It is fetched when a script first touches it, and edited in place. */
export class EditedRequest {
  private request: Request | undefined;
  private spareParts: Part[] = [];

  get(): Request {
    this.request ??= ask<Request>("request");
    return this.request;
  }

  setBody(body: Body): void {
    this.get().body = body;
    this.spareParts = [];
  }

  /** The form's own rows. For another body, rows that make it a multipart one if a script adds any. */
  formRows(): Part[] {
    const { body } = this.get();
    if (body.type === "form") {
      return body.fields;
    }
    return body.type === "multipart" ? body.parts : this.spareParts;
  }

  /** Hands the edits to the server. Scripts put anything into rows, so each is brought into shape. */
  handOver(notice: "edited" | "abandoned"): void {
    if (!this.request) {
      return;
    }
    const { method, url, pathParams, params, headers, body } = this.request;
    tell(notice, {
      method: String(method),
      url: String(url),
      pathParams: rows(pathParams, "pathParams"),
      params: rows(params, "params"),
      headers: rows(headers, "headers"),
      body: this.spareParts.length > 0 ? inShape({ type: "multipart", parts: this.spareParts }) : inShape(body),
    });
  }
}

function inShape(body: Body): Body {
  if (body.type === "form") {
    return { type: "form", fields: rows(body.fields, "formData") };
  }
  return body.type === "multipart" ? { type: "multipart", parts: rows(body.parts, "formData") } : body;
}

function rows(given: unknown, field: string): Part[] {
  if (!Array.isArray(given) || given.some((row) => row?.name === undefined)) {
    throw new TypeError(`request.${field} has to be an array of {name, value}, and is ${describe(given)}.`);
  } else if (given.some((row) => row.type === "file" && !row.fileName)) {
    throw new TypeError(`A script can't add a file to request.${field}. Attach it in the Body tab.`);
  }
  return given.map((row) => ({
    ...row,
    name: String(row.name),
    value: String(row.value ?? ""),
    enabled: row.enabled !== false,
  }));
}
