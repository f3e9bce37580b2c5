import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import Provider from "oidc-provider";
import type { OAuth2 } from "../../src/api/types";
import type { Loopback } from "./loopback";

export const CLIENT_SECRET = "the-service-client-secret";
export const LOGIN = "tester";

/** The provider's development pages would load a font from another host. */
const FONT_IMPORT = /@import url\([^)]*\);/g;
const SIGNING_KEY = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });

export interface OAuthProvider extends Loopback {
  /** The auth of the public client, which signs a user in. */
  auth(fields?: Partial<OAuth2>): OAuth2;
  /** Answers a good access token with its user's name, and any other with 401. */
  userInfoUrl: string;
}

/** oidc-provider on a free port. It demands PKCE, and gives JWTs to the client "service". */
export async function startProvider(redirectUrls: string[]): Promise<OAuthProvider> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const provider = new Provider(url, configuration(redirectUrls));
  provider.use(async (context, next) => {
    await next();
    if (typeof context.body === "string") {
      context.body = context.body.replace(FONT_IMPORT, "");
    }
  });
  server.on("request", provider.callback());
  return {
    url,
    userInfoUrl: `${url}/me`,
    auth: (fields) => ({
      type: "oauth2",
      grant: "authorization_code",
      authorizationUrl: `${url}/auth`,
      deviceUrl: `${url}/device/auth`,
      tokenUrl: `${url}/token`,
      clientId: "app",
      clientSecret: "",
      clientAuth: "basic",
      scope: "openid",
      username: "",
      password: "",
      redirectUrl: "",
      ...fields,
    }),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Logs in and consents on the provider's own pages. */
export async function approve(window: Page): Promise<void> {
  await window.getByPlaceholder("Enter any login").fill(LOGIN);
  await window.getByPlaceholder("and password").fill("any");
  await window.getByRole("button", { name: "Sign-in" }).click();
  await window.getByRole("button", { name: "Continue" }).click();
}

function configuration(redirectUrls: string[]) {
  const lasting = ["AccessToken", "ClientCredentials", "DeviceCode", "Grant", "IdToken", "Interaction", "Session"];
  return {
    clients: [
      {
        client_id: "app",
        token_endpoint_auth_method: "none",
        grant_types: ["authorization_code", "urn:ietf:params:oauth:grant-type:device_code"],
        redirect_uris: redirectUrls,
      },
      { client_id: "service", client_secret: CLIENT_SECRET, grant_types: ["client_credentials"], response_types: [] },
    ],
    features: {
      clientCredentials: { enabled: true },
      deviceFlow: { enabled: true },
      resourceIndicators: {
        defaultResource: (_context, client) => (client.clientId === "service" ? "urn:shop" : undefined),
        getResourceServerInfo: () => ({ scope: "orders", accessTokenFormat: "jwt" }),
      },
    },
    pkce: { required: () => true },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    cookies: { keys: ["a key for tests"] },
    jwks: { keys: [SIGNING_KEY] },
    ttl: Object.fromEntries(lasting.map((kind) => [kind, 600])),
  };
}
