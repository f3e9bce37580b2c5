import type { Sandbox } from "../core/sandbox";

/** The object, on which a member that it lacks fails by its full name. `path` is what scripts call the object. */
export function guard<T extends object>(sandbox: Sandbox, path: string, members: T): T {
  return new Proxy(members, {
    get(target, name) {
      if (typeof name === "symbol" || name in target || name === "then" || name === "toJSON") {
        return Reflect.get(target, name);
      }
      return missing(sandbox, `${path}.${name}`, Object.keys(target));
    },
  });
}

/** Throws, unless the script only asks whether the member exists. */
export function missing(sandbox: Sandbox, fullName: string, siblings: string[] = []): undefined {
  return sandbox.make("pm-missing", fullName, siblings);
}
