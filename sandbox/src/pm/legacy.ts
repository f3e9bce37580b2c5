import type { LoDashStatic } from "lodash";
import type Xml2js from "xml2js";
import type { Sandbox } from "../core/sandbox";
import type { createCookies } from "./cookies";
import { setNextRequest } from "./execution";
import { guard, missing } from "./guard";
import type { Pm } from "./pm";
import type { RowList } from "./rowList";

type Cookies = ReturnType<typeof createCookies>;

/** A global of Postman's scripts from before `pm`. */
export function legacyGlobal(sandbox: Sandbox, name: string): unknown {
  const pm = sandbox.make<Pm>("pm");
  addHas();
  switch (name) {
    case "postman":
      return createPostman(sandbox, pm);
    case "tests":
      return createTests(sandbox);
    case "request":
      return createRequest(pm);
    case "environment":
      return pm.environment.toObject();
    case "globals":
      return pm.globals.toObject();
    case "data":
      return pm.iterationData.toObject();
    case "iteration":
      return sandbox.run?.iteration ?? 0;
    case "responseCookies":
      return (pm.cookies as Cookies).all();
    case "tv4":
      return sandbox.load("tv4");
    case "_":
      return withOldNames(sandbox.load("lodash"));
    case "Buffer":
      return sandbox.load<{ Buffer: unknown }>("buffer").Buffer;
    case "xml2Json":
      return (xml: unknown) => parseXml(sandbox, String(xml));
    default:
      return responseGlobal(sandbox, pm, name);
  }
}

/** Old scripts say `responseBody.has("text")`, since Postman extends texts and arrays. */
function addHas(): void {
  const methods = {
    has(this: string, wanted: string | RegExp): boolean {
      return wanted instanceof RegExp ? wanted.test(this) : this.includes(wanted);
    },
  };
  for (const prototype of [String.prototype, Array.prototype]) {
    Object.defineProperty(prototype, "has", { value: methods.has, writable: true, configurable: true });
  }
}

function responseGlobal(sandbox: Sandbox, pm: Pm, name: string): unknown {
  const response = sandbox.response && pm.response;
  switch (response && name) {
    case "responseCode":
      return { code: response?.code, name: response?.status, detail: response?.status };
    case "responseBody":
      return response?.text();
    case "responseHeaders":
      return response?.headers.toObject(false, true);
    case "responseTime":
      return response?.responseTime;
    default:
      return missing(sandbox, name);
  }
}

function createTests(sandbox: Sandbox): object {
  return new Proxy(
    {},
    {
      set(target, name, value) {
        sandbox.tests.report(String(name), Boolean(value));
        return Reflect.set(target, name, value);
      },
    },
  );
}

function createPostman(sandbox: Sandbox, pm: Pm): object {
  // The globals `environment` and `globals` are copies, which follow these calls.
  const editor = (name: "environment" | "globals") => {
    const scope = pm[name];
    const copy = () => Object(Object.getOwnPropertyDescriptor(globalThis, name)?.value);
    return {
      set(key: string, value: unknown): void {
        scope.set(key, value?.toString());
        copy()[key] = value?.toString();
      },
      unset(key: string): void {
        scope.unset(key);
        delete copy()[key];
      },
    };
  };
  return guard(sandbox, "postman", {
    getEnvironmentVariable: pm.environment.get,
    setEnvironmentVariable: editor("environment").set,
    clearEnvironmentVariable: editor("environment").unset,
    clearEnvironmentVariables: pm.environment.clear,
    getGlobalVariable: pm.globals.get,
    setGlobalVariable: editor("globals").set,
    clearGlobalVariable: editor("globals").unset,
    clearGlobalVariables: pm.globals.clear,
    getResponseHeader: (name: unknown) => pm.response?.headers.get(name),
    getResponseCookie: (name: unknown) => (pm.cookies as Cookies).one(name),
    setNextRequest: (name: unknown) => setNextRequest(sandbox, name),
  });
}

function createRequest({ request }: Pm): object {
  const { raw, urlencoded, formdata } = request.body as object as {
    raw?: string;
    urlencoded?: RowList;
    formdata?: RowList;
  };
  return {
    id: request.id,
    name: request.name,
    method: request.method,
    url: request.url.toString(),
    headers: request.headers.toObject(true),
    data: raw ?? (urlencoded ?? formdata)?.toObject(true) ?? {},
  };
}

/** Postman's global `_` is lodash 3. */
function withOldNames(lodash: LoDashStatic): LoDashStatic {
  const { every, filter, find, includes, map, some } = lodash;
  return lodash.mixin({ all: every, any: some, contains: includes, findWhere: find, pluck: map, where: filter });
}

function parseXml(sandbox: Sandbox, xml: string): unknown {
  let parsed: unknown;
  sandbox.load<typeof Xml2js>("xml2js").parseString(xml, { explicitArray: false, trim: true }, (_error, result) => {
    parsed ??= result;
  });
  return parsed;
}
