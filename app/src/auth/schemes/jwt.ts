import type { Jwt } from "../../api/types";
import { type AuthScheme, choicesOf, type FieldOf, HEADER_OR_QUERY, PEM_PLACEHOLDER } from "./scheme";

const ALGORITHMS = [
  ...["HS", "RS", "PS", "ES"].flatMap((family) => choicesOf(`${family}256`, `${family}384`, `${family}512`)),
  ...choicesOf("ES256K", "EdDSA"),
];

const SHARED_SECRET: FieldOf<Jwt>[] = [
  { key: "key", label: "Secret", kind: "secret" },
  { key: "keyIsBase64", label: "The secret is in base64", kind: "checkbox" },
];
const PRIVATE_KEY: FieldOf<Jwt>[] = [{ key: "key", label: "Private key", kind: "key", placeholder: PEM_PLACEHOLDER }];

export const jwt: AuthScheme<Jwt> = {
  name: "JWT",
  blank: {
    type: "jwt",
    algorithm: "HS256",
    key: "",
    keyIsBase64: false,
    payload: "{}",
    header: "",
    in: "header",
    prefix: "Bearer",
    name: "token",
  },
  fields: (auth) => [
    { key: "algorithm", label: "Algorithm", choices: ALGORITHMS },
    ...(/^(RS|PS|ES|Ed)/i.test(auth.algorithm) ? PRIVATE_KEY : SHARED_SECRET),
    { key: "payload", label: "Payload", kind: "json" },
    {
      key: "header",
      label: "JWT header",
      kind: "json",
      placeholder: 'Adds to alg and typ: {"kid": "…"}',
      folded: true,
    },
    { key: "in", label: "Send in", choices: HEADER_OR_QUERY, folded: true },
    auth.in === "query"
      ? { key: "name", label: "Parameter", placeholder: "token", folded: true }
      : { key: "prefix", label: "Prefix", placeholder: "None", folded: true },
  ],
};
