import type { ApiRequest, Environment, Variable } from "../api/types";
import { referencesIn } from "../ui/variables/references";

const SETTER = /(?:(?<![hH]eaders|[pP]arams)\.set|\bset(?:Environment|Global)Variable)\(\s*(["'`])([^"'`\n]+)\1/g;

export interface MissingVariable {
  name: string;
  reason: "empty" | "off" | "unknown";
  /** The environment that has it, or that should. */
  environmentId: string;
}

/**
 * The variables that sending the request would find no value for, in the order of use. `environments` are those in
 * force, each overriding the ones before it.
 */
export function missingVariables(request: ApiRequest, environments: Environment[]): MissingVariable[] {
  const { method, url, pathParams, params, headers, body, auth, preRequestScript } = request;
  const byName = definitionsIn(environments);

  const missing: MissingVariable[] = [];
  const names = new Set(namesIn([method, url, auth, pathParams, params, headers, body]));
  // The loop also meets the names that it adds, each of them once.
  for (const name of names) {
    const variable = byName.get(name);
    if (variable?.enabled && variable.value !== "") {
      for (const nested of namesIn(variable.value)) {
        names.add(nested);
      }
    } else if (variable) {
      missing.push({ name, reason: variable.enabled ? "empty" : "off", environmentId: variable.environment.id });
    } else if (!isGenerated(name)) {
      missing.push({ name, reason: "unknown", environmentId: environments.at(-1)?.id ?? "" });
    }
  }
  const scripted = namesSetBy(preRequestScript);
  return missing.filter(({ name }) => !scripted.includes(name));
}

/** Looks at every text in the value, except in rows that are switched off. */
function namesIn(value: unknown): string[] {
  if (typeof value === "string") {
    return referencesIn(value).map(({ name }) => name);
  }
  if (typeof value !== "object" || value === null || ("enabled" in value && !value.enabled)) {
    return [];
  }
  return Object.values(value).flatMap(namesIn);
}

function isGenerated(name: string): boolean {
  return name.startsWith("$");
}

/** By name, the row that counts: the last enabled one, else the last. */
export function definitionsIn(environments: Environment[]): Map<string, Variable & { environment: Environment }> {
  const defined = environments.flatMap((environment) =>
    environment.variables.map((variable) => ({ ...variable, environment })),
  );
  // A later entry wins, so the enabled ones go last.
  const ranked = [...defined.filter(({ enabled }) => !enabled), ...defined.filter(({ enabled }) => enabled)];
  return new Map(ranked.map((variable) => [variable.name, variable]));
}

/** The variables that a script may set, as far as its text tells. */
export function namesSetBy(script: string): string[] {
  return Array.from(script.matchAll(SETTER), ([, , name = ""]) => name);
}
