import type { OAuth1 } from "../../api/types";
import { type AuthScheme, choicesOf, type FieldOf, HEADER_OR_QUERY, PEM_PLACEHOLDER } from "./scheme";

const METHODS = choicesOf("HMAC-SHA1", "HMAC-SHA256", "RSA-SHA1", "PLAINTEXT");
const AFRESH = "Made for each send";

const TOKEN: FieldOf<OAuth1> = { key: "token", label: "Token", kind: "secret" };
const SHARED_SECRETS: FieldOf<OAuth1>[] = [
  { key: "consumerSecret", label: "Consumer secret", kind: "secret" },
  TOKEN,
  { key: "tokenSecret", label: "Token secret", kind: "secret" },
];
const PRIVATE_KEY: FieldOf<OAuth1>[] = [
  { key: "privateKey", label: "Private key", kind: "key", placeholder: PEM_PLACEHOLDER },
  TOKEN,
];

export const oauth1: AuthScheme<OAuth1> = {
  name: "OAuth 1.0a",
  blank: {
    type: "oauth1",
    consumerKey: "",
    consumerSecret: "",
    token: "",
    tokenSecret: "",
    signatureMethod: "HMAC-SHA1",
    privateKey: "",
    in: "header",
    realm: "",
    callback: "",
    verifier: "",
    nonce: "",
    timestamp: "",
    includeBodyHash: false,
  },
  fields: (auth) => [
    { key: "signatureMethod", label: "Signature", choices: METHODS },
    { key: "consumerKey", label: "Consumer key" },
    ...(/^RSA/i.test(auth.signatureMethod) ? PRIVATE_KEY : SHARED_SECRETS),
    { key: "in", label: "Send in", choices: HEADER_OR_QUERY, folded: true },
    { key: "realm", label: "Realm", folded: true },
    { key: "callback", label: "Callback", folded: true },
    { key: "verifier", label: "Verifier", kind: "secret", folded: true },
    { key: "nonce", label: "Nonce", placeholder: AFRESH, folded: true },
    { key: "timestamp", label: "Timestamp", placeholder: AFRESH, folded: true },
    { key: "includeBodyHash", label: "Sign a hash of the body", kind: "checkbox", folded: true },
  ],
};
