// The assertions that can pass without chai. Each verdict is chai's own, or undefined to leave it to chai.
import { isResponse } from "./message";

export interface Subject {
  value: unknown;
  isNegated: boolean;
  isDeep: boolean;
  /** After `include`, `oneOf` looks inside the value. */
  looksInside?: boolean;
}

type Verdict = boolean | undefined;

const FILLERS = " to be been is that which and has have with at of does ";
const METHODS =
  " equal equals eq eql a an property lengthOf length above greaterThan below lessThan least most oneOf" +
  " include contain status header ";

/** Deep enough for any API's data, and an end for a value that holds itself. */
const MAX_DEPTH = 20;

export function isMethod(word: string): boolean {
  return METHODS.includes(` ${word} `);
}

/** The subject after a word that is not called, if it certainly holds. */
export function wordHolds(subject: Subject, word: string): Subject | undefined {
  if (FILLERS.includes(` ${word} `)) {
    return subject;
  } else if (word === "not") {
    return { ...subject, isNegated: true };
  } else if (word === "deep") {
    return { ...subject, isDeep: true };
  }
  return judgeWord(subject.value, word) === !subject.isNegated ? subject : undefined;
}

/** The subject after a call, if it certainly holds. */
export function callHolds(subject: Subject, word: string, values: unknown[]): Subject | undefined {
  if (word === "property") {
    return propertyHolds(subject, values);
  }
  if (values.length !== 1 || judgeCall(subject, word, values[0]) !== !subject.isNegated) {
    return undefined;
  }
  return word === "include" || word === "contain" ? { ...subject, looksInside: true } : subject;
}

function judgeWord(value: unknown, word: string): Verdict {
  switch (word) {
    case "true":
      return value === true;
    case "false":
      return value === false;
    case "null":
      return value === null;
    case "undefined":
      return value === undefined;
    case "exist":
      return value !== null && value !== undefined;
    case "ok":
      return isResponse(value) ? value.code === 200 : Boolean(value);
    case "success":
      return isResponse(value) ? Math.floor(value.code / 100) === 2 : undefined;
    case "empty":
      return hasLength(value) ? value.length === 0 : undefined;
    default:
      return undefined;
  }
}

function judgeCall({ value, isDeep, looksInside }: Subject, word: string, given: unknown): Verdict {
  const areNumbers = typeof value === "number" && typeof given === "number";
  switch (word) {
    case "equal":
    case "equals":
    case "eq":
      return isDeep ? sameData(value, given, 0) : value === given;
    case "eql":
      return sameData(value, given, 0);
    case "a":
    case "an":
      return typeof given === "string" && kindOf(value) ? kindOf(value) === given.toLowerCase() : undefined;
    case "length":
    case "lengthOf":
      return hasLength(value) && typeof given === "number" ? value.length === given : undefined;
    case "above":
    case "greaterThan":
      return areNumbers ? value > given : undefined;
    case "below":
    case "lessThan":
      return areNumbers ? value < given : undefined;
    case "least":
      return areNumbers ? value >= given : undefined;
    case "most":
      return areNumbers ? value <= given : undefined;
    case "oneOf":
      return Array.isArray(given) && !isDeep && !looksInside ? given.indexOf(value) >= 0 : undefined;
    case "status":
      return isResponse(value) && typeof given === "number" ? value.code === given : undefined;
    case "header":
      return isResponse(value) ? value.headers.has(given) : undefined;
    case "include":
    case "contain":
      return hasLength(value) && typeof given === "string" ? value.includes(given) : undefined;
    default:
      return undefined;
  }
}

function propertyHolds(subject: Subject, values: unknown[]): Subject | undefined {
  const [name, expected] = values;
  if (subject.isNegated || subject.isDeep || kindOf(subject.value) !== "object" || typeof name !== "string") {
    return undefined;
  }
  const owner = subject.value as Record<string, unknown>;
  return name in owner && (values.length === 1 || owner[name] === expected)
    ? { ...subject, value: owner[name] }
    : undefined;
}

function hasLength(value: unknown): value is string | unknown[] {
  return typeof value === "string" || Array.isArray(value);
}

/** Chai's name for the type of plain data. */
function kindOf(value: unknown): string | undefined {
  if (value === null) {
    return "null";
  } else if (typeof value !== "object") {
    return typeof value === "function" ? undefined : typeof value;
  } else if (Object.getOwnPropertySymbols(value).length > 0) {
    return undefined;
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) {
    return "array";
  }
  return prototype === Object.prototype ? "object" : undefined;
}

function sameData(one: unknown, other: unknown, depth: number): Verdict {
  const kind = kindOf(one);
  if (!kind || !kindOf(other) || depth > MAX_DEPTH) {
    return undefined;
  } else if (kind !== kindOf(other) || (kind !== "array" && kind !== "object")) {
    return Object.is(one, other);
  }
  const [left, right] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(left);
  const isAlike =
    keys.length === Object.keys(right).length &&
    (kind === "object" || left.length === right.length) &&
    keys.every((key) => Object.hasOwn(right, key) && sameData(left[key], right[key], depth + 1));
  return isAlike || undefined;
}
