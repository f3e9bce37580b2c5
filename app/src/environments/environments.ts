import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { cacheItem, keys, refresh, uncacheItem } from "../api/cache";
import { http, route } from "../api/http";
import { changeSettings, useSettings } from "../api/settings";
import type { Change, Environment, Variable } from "../api/types";
import { Drafts } from "../drafts/Drafts";

export const GLOBAL_ENVIRONMENT = "global";

export const environmentDrafts = new Drafts<Environment>({
  load: async (id) => cached(await http.get(route`/environments/${id}`)),
  save: async (environment) => {
    const condition = { "If-Match": `"${environment.revision}"` };
    return cached(await http.put(route`/environments/${environment.id}`, environment, condition));
  },
});

const ENVIRONMENTS_QUERY = { queryKey: keys.environments, queryFn: () => http.list<Environment>("/environments") };

export function useEnvironments(): Environment[] {
  return useQuery(ENVIRONMENTS_QUERY).data ?? [];
}

export function useActiveEnvironmentId(): string | null {
  return useSettings()?.activeEnvironment ?? null;
}

/** The global environment, then the given or active one if there is one. Undefined until they are loaded. */
export function useEnvironmentsInForce(activeId?: string): Environment[] | undefined {
  const environments = useQuery(ENVIRONMENTS_QUERY).data;
  const settings = useSettings();
  return useMemo(() => {
    if (!environments || !settings) {
      return undefined;
    }
    return [...new Set([GLOBAL_ENVIRONMENT, activeId ?? settings.activeEnvironment])].flatMap((id) =>
      environments.filter((environment) => environment.id === id),
    );
  }, [environments, settings, activeId]);
}

export function nameOf(environment: Environment): string {
  return environment.id === GLOBAL_ENVIRONMENT ? "Global" : environment.name || "Untitled environment";
}

export function activateEnvironment(id: string | null): Promise<void> {
  return changeSettings({ activeEnvironment: id });
}

export async function createEnvironment({
  name,
  variables,
}: Pick<Environment, "name" | "variables">): Promise<Environment> {
  return cached(await http.post("/environments", { name, variables }));
}

/** Replaces the row that counts for the variable's name, or adds one. Rejects if that can't be saved. */
export async function setVariable(environment: Environment, variable: Variable): Promise<void> {
  const draft = environmentDrafts.of(environment);
  draft.receive(environment);
  const { variables } = draft.state.get().value;
  draft.edit({ variables: variables.toSpliced(indexOfVariable(variable.name, variables), 1, variable) });
  await draft.save();
  const { unsaved, error } = draft.state.get();
  if (unsaved) {
    throw new Error(error ?? `“${nameOf(environment)}” has conflicting edits. Open Environments to settle them.`);
  }
}

/** The row that counts for a name: the last enabled one, else the last, else the place for a new one. */
export function indexOfVariable(name: string, variables: Variable[]): number {
  const enabled = variables.findLastIndex((variable) => variable.name === name && variable.enabled);
  const index = enabled >= 0 ? enabled : variables.findLastIndex((variable) => variable.name === name);
  return index >= 0 ? index : variables.length;
}

export async function deleteEnvironment(environment: Environment): Promise<Change> {
  // Saved first, so that Undo brings back what was on screen.
  const draft = environmentDrafts.of(environment);
  await draft.save();
  const change = await http.delete<Change>(route`/environments/${environment.id}`);
  draft.discard();
  uncacheItem(keys.environments, environment.id);
  await refresh(keys.settings);
  return change;
}

function cached(environment: Environment): Environment {
  cacheItem(keys.environments, environment);
  return environment;
}
