import { Store } from "../base/store";
import type { Page } from "./types";

/** False from a 401 until the server accepts a call or the socket again. */
export const authorized = new Store(true);

/** A call that failed. Its message is written for the user; its status is 0 if the server didn't answer. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, message: string, code = "") {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** The server's reason for sending nothing until the user confirms, if that is what the error is. */
export function consentAskedBy(error: unknown): string | null {
  return error instanceof ApiError && error.code === "confirmation_required" ? error.message : null;
}

export function unreachable(): ApiError {
  return new ApiError(0, "Dashbot's server doesn't answer. Check that it is running.");
}

/** A template tag that percent-encodes its values, since an id may come from the address bar. */
export function route(texts: TemplateStringsArray, ...values: string[]): string {
  return String.raw(texts, ...values.map(encodeURIComponent));
}

export function apiUrl(path: string): string {
  return `/api/v1${path}`;
}

export const http = {
  get: <T>(path: string) => call<T>(path, { method: "GET" }),
  post: <T>(path: string, body?: object) => call<T>(path, withJson("POST", body)),
  put: <T>(path: string, body: object, headers?: Record<string, string>) =>
    call<T>(path, withJson("PUT", body, headers)),
  patch: <T>(path: string, body: object) => call<T>(path, withJson("PATCH", body)),
  delete: <T>(path: string) => call<T>(path, { method: "DELETE" }),
  upload: <T>(path: string, file: Blob) =>
    call<T>(path, { method: "POST", body: file, headers: { "Content-Type": "application/octet-stream" } }),
  list,
};

/** Every page of a list. `beforeNext` is given the items so far while there are more, and may throw to stop. */
async function list<T>(path: string, beforeNext?: (items: T[]) => void): Promise<T[]> {
  let page = await http.get<Page<T>>(path);
  const items = page.items;
  while (page.next) {
    beforeNext?.(items);
    page = await http.get<Page<T>>(path + route`?after=${page.next}`);
    items.push(...page.items);
  }
  return items;
}

function withJson(method: string, body?: object, headers?: Record<string, string>): RequestInit {
  if (body === undefined) {
    return { method };
  }
  return { method, body: JSON.stringify(body), headers: { "Content-Type": "application/json", ...headers } };
}

async function call<T>(path: string, options: RequestInit): Promise<T> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(apiUrl(path), options);
    text = await response.text();
  } catch {
    throw unreachable();
  }
  authorized.set(response.status !== 401);
  if (!response.ok) {
    const { detail, code } = problemOf(text);
    throw new ApiError(response.status, detail ?? `Dashbot's server answered ${response.status}.`, code);
  }
  return (text === "" ? undefined : JSON.parse(text)) as T;
}

/** A proxy in front of the server may answer with something other than a problem document. */
function problemOf(text: string): { detail?: string; code?: string } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
