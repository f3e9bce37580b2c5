import type { OAuth2 } from "../../api/types";
import { type AuthScheme, type FieldOf, PASSWORD, USERNAME } from "./scheme";

const GRANTS = [
  { value: "authorization_code", name: "Authorization code with PKCE" },
  { value: "client_credentials", name: "Client credentials" },
  { value: "password", name: "Password" },
  { value: "device_code", name: "Device code" },
];

const CLIENT: FieldOf<OAuth2>[] = [
  { key: "tokenUrl", label: "Token URL", placeholder: "https://id.example.com/token" },
  { key: "clientId", label: "Client ID" },
  { key: "clientSecret", label: "Client secret", kind: "secret", placeholder: "None for a public client" },
  { key: "scope", label: "Scope", placeholder: "Separated by spaces" },
  {
    key: "clientAuth",
    label: "Send client in",
    choices: [
      { value: "basic", name: "Basic header" },
      { value: "body", name: "Body" },
    ],
    folded: true,
  },
];

const FIELDS: Record<OAuth2["grant"], FieldOf<OAuth2>[]> = {
  authorization_code: [
    { key: "authorizationUrl", label: "Authorization URL", placeholder: "https://id.example.com/authorize" },
    ...CLIENT,
    { key: "redirectUrl", label: "Redirect URL", placeholder: "Dashbot's own, or another on loopback", folded: true },
  ],
  client_credentials: CLIENT,
  password: [...CLIENT, USERNAME, PASSWORD],
  device_code: [{ key: "deviceUrl", label: "Device URL", placeholder: "https://id.example.com/device" }, ...CLIENT],
};

export const oauth2: AuthScheme<OAuth2> = {
  name: "OAuth 2",
  blank: {
    type: "oauth2",
    grant: "authorization_code",
    authorizationUrl: "",
    deviceUrl: "",
    tokenUrl: "",
    clientId: "",
    clientSecret: "",
    clientAuth: "basic",
    scope: "",
    username: "",
    password: "",
    redirectUrl: "",
  },
  fields: (auth) => [{ key: "grant", label: "Grant", choices: GRANTS }, ...FIELDS[auth.grant]],
};
