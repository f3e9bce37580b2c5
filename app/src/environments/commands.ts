import { Store } from "../base/store";
import type { MissingVariable } from "./missing";

/** Set while the Environments dialog is open. `sought` is the variable to open at. */
export const shownEnvironments = new Store<{ sought?: MissingVariable } | null>(null);

/** The variable whose dialog is open, with the environment that has it, or that should. */
export const definedVariable = new Store<{ name: string; environmentId: string } | null>(null);

export function openEnvironments(): void {
  shownEnvironments.set({});
}
