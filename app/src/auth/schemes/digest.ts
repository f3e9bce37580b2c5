import type { Digest } from "../../api/types";
import { type AuthScheme, choicesOf, PASSWORD, USERNAME } from "./scheme";

const FROM_CHALLENGE = "From the server's challenge";
const UNCHOSEN = { value: "", name: FROM_CHALLENGE };
const ALGORITHMS = ["MD5", "SHA-256", "SHA-512-256"].flatMap((hash) => choicesOf(hash, `${hash}-sess`));

export const digest: AuthScheme<Digest> = {
  name: "Digest",
  blank: { type: "digest", username: "", password: "", realm: "", nonce: "", opaque: "", qop: "", algorithm: "" },
  fields: () => [
    USERNAME,
    PASSWORD,
    { key: "realm", label: "Realm", placeholder: FROM_CHALLENGE, folded: true },
    { key: "nonce", label: "Nonce", placeholder: FROM_CHALLENGE, folded: true },
    { key: "opaque", label: "Opaque", placeholder: FROM_CHALLENGE, folded: true },
    { key: "qop", label: "qop", choices: [UNCHOSEN, ...choicesOf("auth", "auth-int")], folded: true },
    { key: "algorithm", label: "Algorithm", choices: [UNCHOSEN, ...ALGORITHMS], folded: true },
  ],
};
