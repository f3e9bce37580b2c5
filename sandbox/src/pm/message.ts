// What assertions need of a request or a response. The keys are registered symbols, since each bundle has its own copy.

export const IS_REQUEST = Symbol.for("pm.request");
export const IS_RESPONSE = Symbol.for("pm.response");

export interface Message {
  headers: { has(name: unknown): boolean; get(name: unknown): unknown };
}

export interface Answer extends Message {
  code: number;
  status: string;
  responseTime: number;
  responseSize: number;
  text(): string;
  json(): unknown;
}

export function isResponse(value: unknown): value is Answer {
  return typeof value === "object" && value !== null && IS_RESPONSE in value;
}

export function isMessage(value: unknown): value is Message {
  return isResponse(value) || (typeof value === "object" && value !== null && IS_REQUEST in value);
}
