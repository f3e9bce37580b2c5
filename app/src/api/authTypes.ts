// The server's JSON for auth: the records of dev.dashbot.workspace.Auth, and OAuth 2's flows and tokens.

export type Auth =
  | { type: "none" }
  | { type: "inherit" }
  | { type: "bearer"; token: string }
  | { type: "basic"; username: string; password: string }
  | { type: "apiKey"; name: string; value: string; in: "header" | "query" | "cookie" }
  | Digest
  | Jwt
  | OAuth1
  | OAuth2;

export interface Digest {
  type: "digest";
  username: string;
  password: string;
  realm: string;
  nonce: string;
  opaque: string;
  qop: string;
  algorithm: string;
}

export interface Jwt {
  type: "jwt";
  algorithm: string;
  key: string;
  keyIsBase64: boolean;
  payload: string;
  header: string;
  in: "header" | "query";
  prefix: string;
  name: string;
}

export interface OAuth1 {
  type: "oauth1";
  consumerKey: string;
  consumerSecret: string;
  token: string;
  tokenSecret: string;
  signatureMethod: string;
  privateKey: string;
  in: "header" | "query";
  realm: string;
  callback: string;
  verifier: string;
  nonce: string;
  timestamp: string;
  includeBodyHash: boolean;
}

export interface OAuth2 {
  type: "oauth2";
  grant: "authorization_code" | "client_credentials" | "password" | "device_code";
  authorizationUrl: string;
  deviceUrl: string;
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  clientAuth: "basic" | "body";
  scope: string;
  username: string;
  password: string;
  redirectUrl: string;
}

/** One attempt to get a token. */
export interface Flow {
  id: string;
  status: "waiting" | "done" | "failed";
  /** Where the user signs in, for the grants that need a browser. */
  url: string | null;
  userCode: string | null;
  /** Why it failed, as a word and as a sentence. */
  code: string | null;
  message: string;
}

/** What is known of a cached token. Its value has a route of its own. */
export interface Token {
  id: string;
  tokenUrl: string;
  clientId: string;
  username: string;
  scope: string;
  obtainedAt: string;
  expiresAt: string | null;
  hasRefreshToken: boolean;
  /** Null unless the token is a JWT. */
  claims: Record<string, unknown> | null;
}
