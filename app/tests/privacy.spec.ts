import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

const TOKEN = "credential-of-the-shop";
const BODY = "Name a version in X-Api-Version.";

test("what the model saw is shown exactly, and holds no credential", async ({ page, app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/orders`, auth: { type: "bearer", token: TOKEN } });
  await app.send("400");
  await app.ask(`Is <b>${TOKEN}</b> **wrong**?`);
  const first = await ollama.nextCall();
  first.ramble("Hard to say.");
  const second = await ollama.nextCall();
  second.finish("No.");
  await app.button("What the model saw").click();

  const sent = [first, second].flatMap(({ prompt }) => JSON.parse(prompt).messages).map(({ content }) => content);
  await expect(app.dialog.getByRole("heading", { level: 3 })).toHaveText(["First call", "Asked once more"]);
  await expect(app.dialog).toContainText("**wrong**");
  expect(await app.dialog.locator("pre").allTextContents()).toEqual(sent);
  await expect(app.dialog).not.toContainText(TOKEN);
  await expectNoViolations(page);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Copy system message").first().click();
  await expect(app.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(sent[0]);
});

test("the response body can be left out of prompts", async ({ page, app, api, ollama }) => {
  const bodySwitch = app.panel.getByRole("switch", { name: "Response body in prompts" });
  await app.openRequest({ url: `${api.url}/orders` });
  await app.send("400");
  await bodySwitch.click();
  await expect(app.panel).toContainText("Left out");
  await page.reload();
  await expect(bodySwitch).not.toBeChecked();

  await app.ask("What does it want?");
  const without = await ollama.nextCall();
  expect(without.prompt).toContain("/orders");
  expect(without.prompt).not.toContain(BODY);
  without.refuse(400, "no such thing");
  await expect(app.button("What the model saw", app.replies)).toBeVisible();

  await bodySwitch.click();
  await expect(app.panel).not.toContainText("Left out");
  await app.ask("And now?");
  const withBody = await ollama.nextCall();
  expect(withBody.prompt).toContain(BODY);
  withBody.finish("A version.");
  await expect(app.replies).toHaveCount(2);
});
