import { log } from "../core/console";
import { ask } from "../core/host";
import type { Sandbox } from "../core/sandbox";
import { getVariable, listVariables, type Scope, type Stored, setVariable, unsetVariable } from "../core/variables";
import { guard } from "./guard";

/** One of pm's variable scopes. `member` is its name in `pm`. */
export function createScope(sandbox: Sandbox, member: string, scope: Scope) {
  const activeName = () => (scope === "environment" ? ask<string | null>("activeEnvironment", {}) : null);
  const toObject = () => Object.fromEntries(listVariables(scope).map((stored) => [stored.name, typed(stored)]));
  return guard(sandbox, `pm.${member}`, {
    get name() {
      return activeName() ?? undefined;
    },
    get(name: unknown): unknown {
      const stored = getVariable(scope, name);
      return stored && typed(stored);
    },
    has: (name: unknown) => getVariable(scope, name) !== undefined,
    set: (name: unknown, value: unknown) => setVariable(scope, name, storable(value ?? null)),
    unset: (name: unknown) => unsetVariable(scope, name),
    clear(): void {
      if (ask<boolean>("isShared", { scope })) {
        log(
          "warn",
          `pm.${member}.clear() deleted nothing, since all collections share the global environment. Unset variables by name.`,
        );
        return;
      }
      for (const { name } of listVariables(scope)) {
        unsetVariable(scope, name);
      }
    },
    toObject,
    toJSON: () => ({ values: Object.entries(toObject()).map(([key, value]) => ({ key, value })) }),
    replaceIn,
  });
}

export function fill(text: string): string {
  return text.includes("{{") ? ask<string>("fill", { value: text }) : text;
}

function replaceIn(template: unknown): unknown {
  if (typeof template === "string") {
    return fill(template);
  } else if (typeof template !== "object" || template === null) {
    return template;
  }
  const plain = storable(template);
  if (typeof plain === "string") {
    return fill(plain);
  }
  return JSON.parse(JSON.stringify(plain), (_key, value) => (typeof value === "string" ? fill(value) : value));
}

/** The user may have edited the text since a script stored it. */
function typed({ value, json }: Stored): unknown {
  try {
    return json ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** A date, a hash or a URL is kept as its text, which is what a `{{variable}}` has to give. */
function storable(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    return value;
  }
  const json = "toJSON" in value && typeof value.toJSON === "function" ? value.toJSON() : undefined;
  if (typeof json === "string") {
    return json;
  }
  return typeof value.toString === "function" && value.toString !== Object.prototype.toString
    ? value.toString()
    : value;
}
