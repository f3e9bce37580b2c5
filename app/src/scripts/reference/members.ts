import { AD } from "./ad";
import { ASSERTIONS, RESPONSE_ASSERTIONS } from "./assertions";
import { GLOBALS } from "./globals";
import { POSTMAN } from "./postman";
import type { Reference } from "./types";

export interface Member {
  name: string;
  /** With their brackets; empty for a property. */
  parameters: string;
  summary: string;
}

export const REFERENCE: Reference = { ...GLOBALS, ...AD, ...POSTMAN };

/** The members of the object at a path such as "ad.request" or "ad.expect().to". The globals' path is empty. */
export function membersOf(path: string): Member[] {
  return Object.entries(entriesAt(path)).map(([signature, summary]) => {
    const name = signature.replace(/\(.*/, "");
    return { name, parameters: signature.slice(name.length), summary };
  });
}

function entriesAt(path: string): Record<string, string> {
  if (/^(?:ad|pm)\.expect\(\)/.test(path)) {
    return ASSERTIONS;
  }
  if (/^pm\.response\.to\b/.test(path)) {
    return RESPONSE_ASSERTIONS;
  }
  return (Object.hasOwn(REFERENCE, path) && REFERENCE[path]) || {};
}
