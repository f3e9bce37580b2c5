import type { EditedRequest } from "../core/request";
import type { Part, Row } from "../core/types";

export interface RawRequest {
  readonly name: string;
  method: string;
  url: string;
  headers: Row[];
  params: Row[];
  formData: Part[];
  /** Null unless the body is text. */
  body: string | null;
  /** Null unless the body is GraphQL. */
  query: string | null;
}

/** The global `request`: a view of the request that scripts edit directly. */
export function rawRequest(edited: EditedRequest): RawRequest {
  const request = edited.get();
  return {
    name: request.name,
    get method() {
      return request.method.toLowerCase();
    },
    set method(method) {
      request.method = String(method).toUpperCase();
    },
    get url() {
      return request.url;
    },
    set url(url) {
      request.url = String(url);
    },
    get headers() {
      return request.headers;
    },
    set headers(rows) {
      request.headers = rows ?? [];
    },
    get params() {
      return request.params;
    },
    set params(rows) {
      request.params = rows ?? [];
    },
    get formData() {
      return edited.formRows();
    },
    set formData(rows) {
      edited.formRows().splice(0, Number.POSITIVE_INFINITY, ...(rows ?? []));
    },
    get body() {
      return request.body.type === "text" ? request.body.text : null;
    },
    set body(text) {
      const isEmpty = text === null || text === undefined;
      edited.setBody(
        isEmpty
          ? { type: "none" }
          : { type: "text", text: typeof text === "object" ? JSON.stringify(text) : `${text}` },
      );
    },
    get query() {
      return request.body.type === "graphql" ? request.body.query : null;
    },
    set query(query) {
      if (request.body.type === "graphql") {
        request.body.query = String(query ?? "");
      } else if (query) {
        edited.setBody({ type: "graphql", query: String(query), variables: "", operationName: "" });
      }
    },
  };
}
