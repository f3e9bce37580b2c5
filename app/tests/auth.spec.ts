import { generateKeyPairSync, verify } from "node:crypto";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

test("a JWT is signed with a pasted key, which outlasts a change of type", async ({ page, app, api }) => {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const pem = privateKey.export({ type: "pkcs8", format: "pem" }).toString();
  await app.openRequest({ url: api.url });
  await app.showTab("Auth");
  await app.field("Auth type").selectOption("JWT");
  await app.field("Algorithm").selectOption("EdDSA");
  await app.field("Private key").fill(pem);
  await expect(app.field("Private key")).toHaveCSS("-webkit-text-security", "disc");
  await app.field("Payload").fill('{"sub": "42"}');
  await app.editor.getByText("More options").click();
  await app.field("JWT header").fill('{"kid": "first"}');
  await expectNoViolations(page);

  await app.field("Auth type").selectOption("Bearer");
  await app.field("Auth type").selectOption("JWT");
  await expect(app.editor.getByText("More options")).toContainText("1 set");
  await app.button("Show secret").click();
  await expect(app.field("Private key")).toHaveCSS("-webkit-text-security", "none");
  await expect(app.field("Private key")).toHaveValue(pem);

  await app.send("200 OK");
  const [header, payload, signature] = String(api.received[0]?.headers.authorization).replace("Bearer ", "").split(".");
  const decode = (part: string) => Buffer.from(part, "base64url");
  expect(JSON.parse(decode(header).toString())).toMatchObject({ alg: "EdDSA", kid: "first" });
  expect(JSON.parse(decode(payload).toString())).toEqual({ sub: "42" });
  expect(verify(null, Buffer.from(`${header}.${payload}`), publicKey, decode(signature))).toBe(true);
});

test("an OAuth 1.0a form signs a send", async ({ app, api }) => {
  await app.openRequest({ url: api.url });
  await app.showTab("Auth");
  await app.field("Auth type").selectOption("OAuth 1.0a");
  await app.field("Signature").selectOption("PLAINTEXT");
  await app.field("Consumer key").fill("printer");
  await app.field("Consumer secret").fill("first");
  await app.field("Token").fill("photos");
  await app.field("Token secret").fill("second");
  await app.send("200 OK");
  expect(api.received[0]?.headers.authorization).toContain('oauth_signature="first%26second"');
});

test("a folder's auth is set once, and reaches the requests below it", async ({ page, app, api, dashbot }) => {
  await app.openRequest({ name: "First", folder: "Shop/Users" });

  await test.step("set it from the tree", async () => {
    await app.choose("Actions for folder Shop", "Folder auth");
    await app.field("Auth type").selectOption("Bearer");
    await app.field("Token").fill("{{shopToken}}");
    await expectNoViolations(page);
    await app.button("Done").click();
  });

  await test.step("a new request inherits it, with its missing variable", async () => {
    await app.choose("Actions for folder Users", "New request here");
    await expect(app.editor).toContainText("{{shopToken}} isn't defined");
    await app.url.fill(api.url);
    await app.showTab("Auth");
    await expect(app.editor).toContainText("Inherits Bearer from Shop.");
  });

  await test.step("edit it from the request, and send", async () => {
    await app.button("Edit folder auth").click();
    await app.field("Token").fill("shop-credential");
    await page.keyboard.press("Escape");
    await app.send("200 OK");
    expect(api.received.at(-1)?.headers.authorization).toBe("Bearer shop-credential");
    await expect(app.button("Set variable")).toBeHidden();
  });

  await test.step("a nearer folder wins, as soon as another client sets it", async () => {
    await dashbot.call("PUT", "/folders", {
      path: "Shop/Users",
      auth: { type: "basic", username: "a", password: "b" },
    });
    await expect(app.editor).toContainText("Inherits Basic from Shop / Users.");
  });

  await test.step("moved out, it inherits nothing", async () => {
    await app.button("Folder: Shop / Users").click();
    await app.field("Folder").fill(" Other / Inner/");
    await expect(app.dialog).toContainText("Inherits no auth");
    await expectNoViolations(page);
    await page.keyboard.press("Enter");
    await expect(app.button("Folder: Other / Inner")).toBeFocused();
    await app.send("200 OK");
    expect(api.received).toHaveLength(2);
    expect(api.received.at(-1)?.headers).not.toHaveProperty("authorization");
  });
});
