import type { DynamicVariable, Environment } from "../api/types";
import { REFERENCE } from "../ui/variables/references";
import type { VariableInfo, VariableScope } from "../ui/variables/scope";
import { definedVariable } from "./commands";
import { GLOBAL_ENVIRONMENT, nameOf } from "./environments";
import { definitionsIn } from "./missing";

const MASK = "••••••••";
const MOST_SHOWN_CHARACTERS = 300;
/** Bounds the work for variables that refer to each other in a circle, or many times over. */
const MOST_FILLED = 50;

/** `environments` each override the ones before. `scripted` are the names that a script sets before the send. */
export function scopeOf(environments: Environment[], dynamic: DynamicVariable[], scripted: string[]): VariableScope {
  const definitions = definitionsIn(environments);
  const examples = new Map(dynamic.map(({ name, value }) => [name, value]));

  function shownValue(name: string): string {
    let filled = 0;
    function fill(reference: string, inner: string): string {
      const variable = definitions.get(inner.trim());
      if (!variable?.enabled || ++filled > MOST_FILLED) {
        return reference;
      }
      return variable.secret ? MASK : variable.value.slice(0, MOST_SHOWN_CHARACTERS + 1).replace(REFERENCE, fill);
    }
    const value = fill("", name);
    return value.length > MOST_SHOWN_CHARACTERS ? `${value.slice(0, MOST_SHOWN_CHARACTERS)}…` : value;
  }

  function describe(name: string): VariableInfo {
    const variable = definitions.get(name);
    const source = variable ? nameOf(variable.environment) : "Not defined";
    if (variable?.enabled && variable.value !== "") {
      return { name, status: "set", value: shownValue(name), source };
    }
    if (scripted.includes(name)) {
      return { name, status: "generated", value: "", source: "Script" };
    }
    const example = examples.get(name);
    if (example !== undefined && !variable?.enabled) {
      return { name, status: "generated", value: example, source: "Dynamic" };
    }
    return { name, status: variable ? (variable.enabled ? "empty" : "off") : "unknown", value: "", source };
  }

  function define(name: string): void {
    const home = definitions.get(name)?.environment ?? environments.at(-1);
    definedVariable.set({ name, environmentId: home?.id ?? GLOBAL_ENVIRONMENT });
  }

  const enabled = [...definitions.values()].filter(({ name, enabled }) => enabled && name !== "");
  const names = new Set([...enabled.map(({ name }) => name), ...scripted, ...examples.keys()]);
  return { names: [...names], describe, define };
}
