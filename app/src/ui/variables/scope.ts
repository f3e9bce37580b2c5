import { createContext } from "react";

export interface VariableInfo {
  name: string;
  /** `generated` gets its value at each send, and `off` is defined but switched off. */
  status: "set" | "empty" | "generated" | "off" | "unknown";
  /** Safe to show: secrets in it are masked. Empty if there is none. */
  value: string;
  /** Where its value comes from, in a word or two, such as an environment's name. */
  source: string;
}

/** The variables that the fields below a provider can use. */
export interface VariableScope {
  names: string[];
  describe(name: string): VariableInfo;
  /** Lets the user give it a value. */
  define(name: string): void;
}

/** With no scope, fields treat braces as plain text. */
export const ScopeContext = createContext<VariableScope | null>(null);

/** A dynamic variable isn't the user's to define. */
export function isDefinable({ name, status }: VariableInfo): boolean {
  return !(status === "generated" && name.startsWith("$"));
}
