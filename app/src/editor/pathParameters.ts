import type { ApiRequest, Row } from "../api/types";
import { BLANK_ROW } from "../ui/RowsEditor";

/** As the server reads one: a {name} that is not part of a {{variable}}. */
const PATH_PARAMETER = /(?<!\{)\{([^{}/"]+)\}(?!\})/g;

/** The stored rows, and an empty one for each name in the URL's path that has none. */
export function pathRowsOf({ url, pathParams }: ApiRequest): Row[] {
  const missing = namesIn(url).filter((name) => !pathParams.some((row) => row.name === name));
  return missing.length === 0 ? pathParams : [...pathParams, ...missing.map((name) => ({ ...BLANK_ROW, name }))];
}

/**
 * The rows for an edited URL. A renamed parameter keeps its value. A removed one goes to `setAside`, and comes back
 * from there with its name, since half-typed URLs lose and regain parameters all the time.
 */
export function followUrl({ url, pathParams }: ApiRequest, edited: string, setAside: Map<string, Row>): Row[] {
  const before = namesIn(url);
  const after = namesIn(edited);
  const removed = before.filter((name) => !after.includes(name));
  const added = after.filter((name) => !before.includes(name) && !pathParams.some((row) => row.name === name));
  const isRename = removed.length === 1 && added.length === 1 && withoutNames(url) === withoutNames(edited);
  if (isRename) {
    return pathParams.map((row) => (row.name === removed[0] ? { ...row, name: added[0] ?? "" } : row));
  }
  for (const row of pathParams.filter(({ name }) => removed.includes(name))) {
    setAside.set(row.name, row);
  }
  return [
    ...pathParams.filter(({ name }) => !removed.includes(name)),
    ...added.flatMap((name) => setAside.get(name) ?? []),
  ];
}

function withoutNames(url: string): string {
  return url.replace(PATH_PARAMETER, "{}");
}

function namesIn(url: string): string[] {
  const path = url.replace(/[?#].*/s, "");
  return [...new Set(Array.from(path.matchAll(PATH_PARAMETER), ([, name = ""]) => name))];
}
