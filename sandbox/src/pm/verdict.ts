import { describe } from "../core/describe";
import { type Answer, IS_REQUEST, isResponse } from "./message";

const MAX_SHOWN_LENGTH = 200;

export function responseOf({ _obj: subject }: Chai.AssertionStatic): Answer {
  if (!isResponse(subject)) {
    throw new TypeError(`This assertion is about a response, such as pm.response, and got ${shown(subject)}.`);
  }
  return subject;
}

/** Passes or fails, minding `not`. `claim` ends the sentence "expected response to …". */
export function check(assertion: Chai.AssertionStatic, holds: boolean, claim: string, found?: string): void {
  const subject = IS_REQUEST in Object(assertion._obj) ? "request" : "response";
  const contrast = found === undefined ? "" : ` but got ${found}`;
  assertion.assert(
    holds,
    `expected ${subject} to ${claim}${contrast}`,
    `expected ${subject} to not ${claim}`,
    undefined,
  );
}

export function shown(value: unknown): string {
  const text = typeof value === "string" ? `'${value}'` : describe(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}
