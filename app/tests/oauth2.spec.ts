import type { Page } from "@playwright/test";
import type { App } from "./support/app";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { listen } from "./support/loopback";
import { approve, CLIENT_SECRET, LOGIN, type OAuthProvider, startProvider } from "./support/provider";

let oauth: OAuthProvider;
/** A callback that the provider knows, on a free port that isn't Dashbot's. */
let otherCallback: string;
const hostsCalled = new Set<string>();

test.beforeAll(async ({ dashbot }) => {
  const placeholder = await listen(() => {});
  otherCallback = `${placeholder.url}/signed-in`;
  oauth = await startProvider([`${dashbot.link.origin}/oauth2/callback`, otherCallback]);
  placeholder.close();
});
test.afterAll(() => oauth.close());

// The app's own guard doesn't see the provider's windows.
test.beforeEach(({ context }) => {
  context.on("request", (request) => hostsCalled.add(new URL(request.url()).hostname));
});
test.afterEach(() => expect([...hostsCalled]).toEqual(["127.0.0.1"]));

async function windowOpenedBy(page: Page, click: () => Promise<void>): Promise<Page> {
  const [opened] = await Promise.all([page.context().waitForEvent("page"), click()]);
  return opened;
}

async function expectSignedIn(app: App): Promise<void> {
  await expect(app.token.getByRole("status")).toContainText("Valid");
  await app.send("200 OK");
  await expect(app.field("Response body")).toContainText(LOGIN);
}

test("a send leads to the sign-in, whose code is exchanged with PKCE", async ({ page, app, dashbot }) => {
  await app.openRequest({ url: oauth.userInfoUrl, auth: oauth.auth() });
  await app.button("Send").click();
  await app.button("Open Auth", app.response).click();
  await expect(app.button("Sign in")).toBeFocused();
  await expect(app.button("Sign in")).toBeInViewport();
  await expect(app.token).toContainText(`${dashbot.link.origin}/oauth2/callback`);

  const window = await windowOpenedBy(page, () => app.button("Sign in").click());
  await expect(app.token.getByRole("link")).toHaveAttribute("href", /code_challenge_method=S256/);
  await expect(window.getByPlaceholder("Enter any login")).toBeVisible();
  expect(await window.evaluate(() => opener)).toBeNull();
  await approve(window);
  await expectSignedIn(app);

  await app.button("Clear").click();
  await expect(app.token.getByRole("status")).toContainText("None yet");
});

test("a folder signs in through another loopback port", async ({ page, app, dashbot }) => {
  await dashbot.call("PUT", "/folders", { path: "Shop", auth: oauth.auth() });
  await app.openRequest({ folder: "Shop/Users", url: oauth.userInfoUrl, auth: { type: "inherit" } });
  await app.choose("Actions for folder Shop", "Folder auth");
  await app.dialog.getByText("More options").click();

  await app.field("Redirect URL").fill(`${oauth.url}/taken`);
  await app.button("Sign in").click();
  await expect(app.token.getByRole("alert")).toContainText(new RegExp(`port ${new URL(oauth.url).port}`, "i"));

  await app.field("Redirect URL").fill(otherCallback);
  await expect(app.token).toContainText(otherCallback);
  const window = await windowOpenedBy(page, () => app.button("Sign in").click());
  await approve(window);
  await expect(window).toHaveURL((url) => url.href.startsWith(otherCallback));
  await app.button("Done").click();
  await app.showTab("Auth");
  await expectSignedIn(app);
});

test("a refusal and a cancel each say what happened", async ({ page, app }) => {
  await app.openRequest({ url: oauth.userInfoUrl, auth: oauth.auth() });
  await app.showTab("Auth");
  const refused = await windowOpenedBy(page, () => app.button("Sign in").click());
  await refused.getByRole("link", { name: "Cancel" }).click();
  await expect(app.token.getByRole("alert")).toContainText(/refused/i);

  const late = await windowOpenedBy(page, () => app.button("Sign in").click());
  await app.showTab("Params");
  await app.showTab("Auth");
  await app.button("Cancel", app.token).click();
  await expect(app.token.getByRole("alert")).toContainText(/cancelled/i);
  await approve(late);
  await expect(late).toHaveURL(/\/oauth2\/callback/);
  await app.button("All tokens").click();
  await expect(app.dialog).toContainText("No tokens are kept.");
});

test("a device code is shown, and entered at the provider", async ({ page, app }) => {
  await app.openRequest({ url: oauth.userInfoUrl, auth: oauth.auth() });
  await app.showTab("Auth");
  await app.field("Grant").selectOption("Device code");
  await expect(app.field("Authorization URL")).toBeHidden();
  await app.button("Sign in").click();
  const code = app.token.getByText(/^[A-Z]{4}-[A-Z]{4}$/);
  await expect(code).toBeInViewport();
  await expectNoViolations(page);

  const window = await windowOpenedBy(page, () => app.token.getByRole("link").click());
  await expect(window.getByText(await code.innerText())).toBeVisible();
  await window.getByRole("button", { name: "Continue" }).click();
  await approve(window);
  await expect(window.getByRole("heading")).toHaveText("Sign-in Success");
  await expectSignedIn(app);
});

test("a client's token is got, inspected and cleared from the list", async ({ page, app, api }) => {
  const reads: string[] = [];
  page.on("request", (request) => request.url().endsWith("/value") && reads.push(request.url()));
  await page.emulateMedia({ colorScheme: "dark" });
  await app.openRequest({
    url: api.url,
    auth: oauth.auth({ grant: "client_credentials", clientId: "service", clientSecret: "wrong", scope: "orders" }),
  });
  await app.showTab("Auth");
  await app.button("Get token").click();
  await expect(app.token.getByRole("alert")).toContainText("invalid_client");

  await app.field("Client secret").fill(CLIENT_SECRET);
  await app.button("Get token").click();
  await app.button("Inspect").click();
  await expect(app.token).toContainText('"aud": "urn:shop"');
  await expectNoViolations(page);
  await app.send("200 OK");
  expect(reads).toEqual([]);
  await app.button("Show access token").click();
  const shown = await app.token.getByText(/^eyJ/).innerText();
  expect(api.received).toMatchObject([{ headers: { authorization: `Bearer ${shown}` } }]);

  await app.button("All tokens").click();
  await expect(app.dialog.getByRole("listitem")).toContainText("service · orders");
  await expectNoViolations(page);
  await app.button("Clear", app.dialog).click();
  await expect(app.dialog).toContainText("No tokens are kept.");
  await page.keyboard.press("Escape");
  await expect(app.token.getByRole("status")).toContainText("None yet");
});
