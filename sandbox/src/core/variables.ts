import { ask, tell } from "./host";

/**
 * `environment` is the active one, or the global one if none is. `collection` is the global one too, except in a run
 * of a Postman file. `data` is an iteration's row. `local` lasts for one send or run, and reads through to the others.
 */
export type Scope = "environment" | "global" | "collection" | "data" | "local";

/** `json` says that the value was not a text when a script set it, and is its JSON. */
export interface Stored {
  value: string;
  json?: boolean;
}

export function getVariable(scope: Scope, name: unknown): Stored | undefined {
  return ask<Stored | null>("getVariable", { scope, name: String(name) }) ?? undefined;
}

export function listVariables(scope: Scope): (Stored & { name: string })[] {
  return ask("listVariables", { scope });
}

export function setVariable(scope: Scope, name: unknown, value: unknown): void {
  if (String(name).trim() === "") {
    throw new Error("A variable needs a name.");
  }
  const json = typeof value === "string" || typeof value === "bigint" ? undefined : JSON.stringify(value);
  tell("setVariable", { scope, name: String(name), value: json ?? String(value ?? ""), json: json !== undefined });
}

export function unsetVariable(scope: Scope, name: unknown): void {
  ask("unsetVariable", { scope, name: String(name) });
}
