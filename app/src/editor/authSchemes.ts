import type { Auth } from "../api/types";

export interface AuthField<Key = string> {
  key: Key;
  label: string;
  secret?: boolean;
  placeholder?: string;
  choices?: { value: string; name: string }[];
}

interface AuthScheme<T extends Auth> {
  name: string;
  blank: T;
  fields: AuthField<Exclude<keyof T, "type">>[];
}

const USERNAME = { key: "username", label: "User name" } as const;
const PASSWORD = { key: "password", label: "Password", secret: true } as const;
const FROM_CHALLENGE = "From the server's challenge";

/** The Auth tab draws its forms from this table. */
export const AUTH_SCHEMES: { [T in Auth as T["type"]]: AuthScheme<T> } = {
  none: { name: "None", blank: { type: "none" }, fields: [] },
  bearer: {
    name: "Bearer",
    blank: { type: "bearer", token: "" },
    fields: [{ key: "token", label: "Token", secret: true }],
  },
  basic: { name: "Basic", blank: { type: "basic", username: "", password: "" }, fields: [USERNAME, PASSWORD] },
  apiKey: {
    name: "API key",
    blank: { type: "apiKey", name: "", value: "", in: "header" },
    fields: [
      { key: "name", label: "Key name", placeholder: "X-API-Key" },
      { key: "value", label: "Key", secret: true },
      {
        key: "in",
        label: "Send in",
        choices: [
          { value: "header", name: "Header" },
          { value: "query", name: "Query" },
          { value: "cookie", name: "Cookie" },
        ],
      },
    ],
  },
  digest: {
    name: "Digest",
    blank: { type: "digest", username: "", password: "", realm: "", nonce: "", opaque: "", qop: "", algorithm: "" },
    fields: [
      USERNAME,
      PASSWORD,
      { key: "realm", label: "Realm", placeholder: FROM_CHALLENGE },
      { key: "nonce", label: "Nonce", placeholder: FROM_CHALLENGE },
      { key: "opaque", label: "Opaque", placeholder: FROM_CHALLENGE },
      { key: "qop", label: "qop", placeholder: FROM_CHALLENGE },
      { key: "algorithm", label: "Algorithm", placeholder: FROM_CHALLENGE },
    ],
  },
};
