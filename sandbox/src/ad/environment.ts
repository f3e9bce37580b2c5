import { getVariable, listVariables, setVariable, unsetVariable } from "../core/variables";

/** A script gets back the very value that it set, and later scripts get the stored text. */
export function createEnvironment(): object {
  const setHere = new Set<string>();
  return {
    get(name: unknown): unknown {
      const stored = getVariable("environment", name);
      return stored?.json && setHere.has(String(name)) ? JSON.parse(stored.value) : stored?.value;
    },
    set(name: unknown, value: unknown): void {
      setVariable("environment", name, value);
      setHere.add(String(name));
    },
    has: (name: unknown) => getVariable("environment", name) !== undefined,
    unset: (name: unknown) => unsetVariable("environment", name),
    clear(): void {
      for (const { name } of listVariables("environment")) {
        unsetVariable("environment", name);
      }
    },
  };
}
