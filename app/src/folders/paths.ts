/** Empty for a top folder. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The path and those above it, nearest first, as the server looks for auth. */
export function lineageOf(path: string): string[] {
  const lineage: string[] = [];
  for (let level = path; level !== ""; level = parentOf(level)) {
    lineage.push(level);
  }
  return lineage;
}

export function formatPath(path: string): string {
  return path.replaceAll("/", " / ");
}

/** What a typed path means: no empty levels, and no spaces around the slashes. */
export function tidyPath(typed: string): string {
  return typed
    .split("/")
    .map((name) => name.trim())
    .filter((name) => name !== "")
    .join("/");
}

export function lastNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPath(parent: string, name: string): string {
  return parent === "" ? name : `${parent}/${name}`;
}

/** Whether the path is the folder's, or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}
