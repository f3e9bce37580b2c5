import type { Auth } from "../../api/types";
import { digest } from "./digest";
import { jwt } from "./jwt";
import { oauth1 } from "./oauth1";
import { oauth2 } from "./oauth2";
import { type AuthField, type AuthScheme, HEADER_OR_QUERY, PASSWORD, USERNAME } from "./scheme";

/** Every auth form is drawn from this table. */
export const AUTH_SCHEMES: { [T in Auth as T["type"]]: AuthScheme<T> } = {
  none: { name: "None", blank: { type: "none" }, fields: () => [] },
  inherit: { name: "Inherit", blank: { type: "inherit" }, fields: () => [] },
  bearer: {
    name: "Bearer",
    blank: { type: "bearer", token: "" },
    fields: () => [{ key: "token", label: "Token", kind: "secret" }],
  },
  basic: { name: "Basic", blank: { type: "basic", username: "", password: "" }, fields: () => [USERNAME, PASSWORD] },
  apiKey: {
    name: "API key",
    blank: { type: "apiKey", name: "", value: "", in: "header" },
    fields: () => [
      { key: "name", label: "Key name", placeholder: "X-API-Key" },
      { key: "value", label: "Key", kind: "secret" },
      { key: "in", label: "Send in", choices: [...HEADER_OR_QUERY, { value: "cookie", name: "Cookie" }] },
    ],
  },
  digest,
  jwt,
  oauth1,
  oauth2,
};

export function fieldsOf(auth: Auth): AuthField[] {
  const scheme: { fields(auth: Auth): AuthField[] } = AUTH_SCHEMES[auth.type];
  return scheme.fields(auth);
}

export function valueIn(auth: Auth, { key }: AuthField): string | boolean {
  const values: Record<string, string | boolean> = { ...auth };
  return values[key] ?? "";
}
