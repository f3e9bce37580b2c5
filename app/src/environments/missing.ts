import type { ApiRequest, Environment } from "../api/types";

/** As the server reads one: the innermost braces, around no quote or line break. */
const REFERENCE = /\{\{([^{}"\n]{1,256})\}\}/g;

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
  const defined = environments.flatMap(({ id, variables }) => variables.map((variable) => ({ ...variable, id })));
  // A later entry wins, so the enabled ones go last.
  const ranked = [...defined.filter(({ enabled }) => !enabled), ...defined.filter(({ enabled }) => enabled)];
  const byName = new Map(ranked.map((variable) => [variable.name, variable]));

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
      missing.push({ name, reason: variable.enabled ? "empty" : "off", environmentId: variable.id });
    } else if (!isGenerated(name)) {
      missing.push({ name, reason: "unknown", environmentId: environments.at(-1)?.id ?? "" });
    }
  }
  return missing.filter(({ name }) => !maySet(preRequestScript, name));
}

/** Looks at every text in the value, except in rows that are switched off. */
function namesIn(value: unknown): string[] {
  if (typeof value === "string") {
    return Array.from(value.matchAll(REFERENCE), ([, name = ""]) => name.trim()).filter((name) => name !== "");
  }
  if (typeof value !== "object" || value === null || ("enabled" in value && !value.enabled)) {
    return [];
  }
  return Object.values(value).flatMap(namesIn);
}

function isGenerated(name: string): boolean {
  return name.startsWith("$");
}

function maySet(script: string, name: string): boolean {
  return ['"', "'", "`"].some((quote) => script.includes(`set(${quote}${name}${quote}`));
}
