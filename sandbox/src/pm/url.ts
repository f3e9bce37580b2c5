import type { Sandbox } from "../core/sandbox";
import type { Request } from "../core/types";
import { type Address, encodeRow, join, pathText, split, urlText } from "./address";
import { guard } from "./guard";
import { formFields, queryFields } from "./items";
import { Query } from "./query";
import { type RowList, rowList } from "./rowList";

const PATH_PARAMETER = /(?<!\{)\{([^{}/]+)\}(?!\})/g;

export type PmUrl = ReturnType<typeof createUrl>;

/** `pm.request.url`, a live view. Path parameters read as Postman's `:id`. */
export function createUrl(sandbox: Sandbox, request: Request) {
  const parts = () => split(request.url);
  const edit = (change: Partial<Address>) => {
    request.url = join({ ...parts(), ...change });
  };
  const parameter = (name: string) => request.pathParams.find((row) => row.enabled && row.name === name);
  const withBraces = (path: string) =>
    path.replace(/(?<=\/):([\w-]+)/g, (found, name) => (parameter(name) ? `{${name}}` : found));
  const shownPath = (isResolved: boolean) =>
    parts().path.replace(PATH_PARAMETER, (found, name) => {
      const row = parameter(name);
      return row ? (isResolved ? encodeRow(row.value) : `:${name}`) : found;
    });
  const setHost = (host: unknown) => edit({ host: [host].flat().join(".") });
  const setPath = (path: unknown) => edit({ path: withBraces(pathText(path)) });
  const fields = new Query(request);
  const search = () => (fields.text() === "" ? "" : `?${fields.text()}`);
  const query = rowList(sandbox, {
    path: "pm.request.url.query",
    rows: () => fields.rows(),
    parse: queryFields,
    text: () => fields.text(),
    changed: () => fields.save(),
  });
  const variables = rowList(sandbox, {
    path: "pm.request.url.variables",
    rows: () => request.pathParams,
    parse: formFields,
    text: () => request.pathParams.map((row) => `${row.name}=${row.value}`).join("&"),
    changed: () => setPath(parts().path),
  });
  const text = () => join({ ...parts(), path: shownPath(true), query: search() });
  return guard(sandbox, "pm.request.url", {
    variables: Object.assign(variables, { set: (key: unknown, value: unknown) => variables.upsert({ key, value }) }),
    get protocol() {
      return parts().scheme.slice(0, -3) || undefined;
    },
    set protocol(protocol) {
      edit({ scheme: protocol ? `${protocol.replace(/[:/]+$/, "")}://` : "" });
    },
    get host() {
      return live(parts().host.split(/\.(?![^{]*\}\})/), setHost);
    },
    set host(host) {
      setHost(host);
    },
    get port() {
      return parts().port.slice(1) || undefined;
    },
    set port(port) {
      edit({ port: port ? `:${port}` : "" });
    },
    get path() {
      return live(shownPath(false).split("/").slice(1), setPath);
    },
    set path(path) {
      setPath(path);
    },
    get query(): RowList {
      return query;
    },
    set query(given: unknown) {
      query.repopulate(given);
    },
    get hash() {
      return parts().hash.slice(1) || undefined;
    },
    set hash(hash) {
      edit({ hash: hash ? `#${hash}` : "" });
    },
    getHost: () => parts().host,
    getRemote: () => parts().host + parts().port,
    getPath: (isUnresolved?: unknown) => shownPath(isUnresolved !== true) || "/",
    getQueryString: () => fields.text(),
    getPathWithQuery: () => (shownPath(true) || "/") + search(),
    addQueryParams: query.add,
    removeQueryParams(given: unknown): void {
      for (const key of [given].flat()) {
        query.remove(key);
      }
    },
    update(given: unknown): void {
      request.url = urlText(given);
      request.params = [];
      setPath(parts().path);
    },
    toString: text,
    toJSON: text,
  });
}

/** An array that saves itself whenever a script changes it. */
function live(pieces: string[], save: (pieces: string[]) => void): string[] {
  return new Proxy(pieces, {
    set(target, index, value) {
      Reflect.set(target, index, value);
      save(target);
      return true;
    },
  });
}
