import type { ApiRequest, Page } from "../src/api/types";
import { API_TOKEN, MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

test.use({ provider: "none" });

const SIGNED_IN = { type: "bearer", token: API_TOKEN } as const;
const SWITCHED_OFF = [{ name: "Authorization", value: `Bearer ${API_TOKEN}`, enabled: false }];

test("quick actions follow the state, and a fix is verified on a copy", async ({ page, app, api }) => {
  await app.openRequest({ url: `${api.url}/private`, headers: SWITCHED_OFF });
  const quickActions = app.quickActions.getByRole("button");
  await app.send("401");
  await expect(quickActions).toHaveText(["Debug", "Fix", "Explain", "Tests", "Cases", "Docs", "Code"]);

  await app.startTask("Fix");
  const card = app.card("Authorization");
  await expect(app.replies.getByText("Fixed on a copy")).toHaveCount(1);
  await expect(card).toContainText(/Verified 401.* → 200/);
  await expect(app.panel).not.toContainText(API_TOKEN);
  await expect(app.response.getByRole("status")).toContainText("401");
  await expectNoViolations(page);

  await app.button("Apply", card).click();
  await expect(card).toContainText("Applied");
  await app.send("200");
  await expect(quickActions.first()).toHaveText("Explain");
  await app.startTask("Explain");
  await expect(app.replies.last()).toContainText("tags");
});

test("a POST is tried and fixed only with consent", async ({ app, api }) => {
  await app.openRequest({ method: "POST", url: `${api.url}/private`, headers: SWITCHED_OFF });
  await app.send("401");
  await app.startTask("Fix");
  const card = app.card("Authorization");
  await expect(card).toContainText("Unchecked Not tried");

  await app.button("Try", card).click();
  await expect(app.dialog).toContainText("it would send POST");
  await app.button("Cancel", app.dialog).click();
  await expect(app.button("Try", card)).toBeFocused();
  expect(api.received).toHaveLength(1);

  await app.button("Allow and fix").click();
  await expect(app.replies.last()).toContainText("Verified");
  expect(api.received).toHaveLength(2);

  await app.button("Try", card.first()).click();
  await app.button("Send the copy").click();
  await app.button("Show response").click();
  await expect(app.dialog.getByLabel("Response body")).toContainText("Lamp");
  await app.showTab("Headers", app.dialog);
  await expect(app.dialog).toContainText("application/json");
  await app.button("Close").click();
  await expect(app.response.getByRole("status")).toContainText("401");
});

test("generated tests are checked, added, and pass on the next send", async ({ app, api }) => {
  await app.openRequest({ url: `${api.url}/private`, auth: SIGNED_IN });
  await app.send("200");
  await app.startTask("Tests");
  await expect(app.card("Test").first()).toContainText("Verified");
  await app.button("Add all").click();
  await expect(app.button("Add all")).toBeHidden();
  await app.send("tests passed");
});

test("cases run one or all, and one is saved as a request", async ({ page, context, app, api, dashbot }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.openRequest({ name: "Lamp", url: `${api.url}/private?limit=2`, auth: SIGNED_IN });
  await app.startTask("Cases");
  const card = app.card("cases");
  const rows = card.getByRole("listitem");
  const first = rows.first();
  await first.getByRole("button", { name: "expects 200" }).click();
  await app.button("Copy as cURL").click();
  expect(await app.clipboard()).toContain(`curl '${api.url}/private?limit=2'`);
  await expect(card).not.toContainText(API_TOKEN);
  expect(api.received).toEqual([]);

  await first.getByRole("button", { name: /^Run / }).click();
  await app.button("Show response", first).click();
  await expect(app.dialog.getByLabel("Response body")).toContainText("Lamp");
  await app.button("Close").click();

  await app.button("Run all").click();
  await expect(card.getByRole("img", { name: /Passed|Failed/ })).toHaveCount(await rows.count());
  expect(api.received).toHaveLength(1 + (await rows.count()));
  await expect(rows.filter({ hasText: "expects 401" }).first().getByRole("img")).toHaveAccessibleName("Passed");
  await expectNoViolations(page);

  await app.button("Save as request").click();
  await expect(app.list.getByRole("link")).toHaveCount(2);
  await app.button("Undo").click();
  await expect(app.list.getByRole("link")).toHaveCount(1);
  expect((await dashbot.call<Page<ApiRequest>>("GET", "/requests")).items).toHaveLength(1);
});

test("unsafe cases ask before all are sent, and Stop sends no more", async ({ app, api }) => {
  await app.openRequest({ method: "POST", url: `${api.url}/silent`, auth: SIGNED_IN });
  await app.startTask("Cases");
  const card = app.card("cases");
  await expect(card).toContainText("really sends its POST");
  await app.button("Run all").click();
  await app.button("Send them").click();
  await expect.poll(() => api.received.length).toBe(1);
  await app.button("Stop", card).click();
  api.close();
  await expect(app.button("Run all")).toBeVisible();
  await expect(card.getByRole("img", { name: "Failed" })).toHaveCount(1);
  await expect(card.getByRole("img", { name: "Not run" })).toHaveCount((await card.getByRole("listitem").count()) - 1);
});

test("documentation is previewed and saved, from the panel and from menus", async ({ page, app, api, dashbot }) => {
  await dashbot.createRequest({ name: "List orders", folder: "Shop & co", url: `${api.url}/orders` });
  await app.openRequest({ name: `Lamp ${MARKUP}`, folder: "Shop & co", url: `${api.url}/private`, auth: SIGNED_IN });
  await app.send("200");
  await app.startTask("Docs");
  const card = app.card("Documentation");
  await expect(card.getByRole("heading").first()).toHaveText(`Lamp ${MARKUP}`);
  const file = await app.download(card);
  expect(file.name).toMatch(/\.md$/);
  expect(file.text).toContain("tags");
  expect(file.text).not.toContain(API_TOKEN);

  await app.field("Request name").fill("Renamed just now");
  await app.choose("Request actions", "Documentation");
  await expect(app.dialog.getByRole("figure")).toContainText("Renamed just now");
  await app.button("Close").click();

  await app.list.getByText("Shop & co").hover();
  await app.choose("Actions for folder Shop & co", "Documentation");
  await expect(app.dialog.getByRole("figure")).toContainText(/List orders.*Renamed just now/s);
  await expectNoViolations(page);
});

test("a picked language leads to code, whose credentials only the clipboard gets", async ({
  page,
  context,
  app,
  api,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.openRequest({ name: "Lamp", url: `${api.url}/private`, auth: SIGNED_IN });
  await app.startTask("Code");
  await app.card("Choose a language").getByRole("button", { name: "Python" }).click();
  const card = app.card("Code");
  await expect(app.field("Language")).toBeFocused();
  await expect(card.locator(".hljs-keyword").first()).toHaveText("import");
  expect(await app.download(card)).toMatchObject({
    name: expect.stringMatching(/\.py$/),
    text: expect.stringContaining("import requests"),
  });

  await app.button("Copy with credentials").click();
  await expect.poll(() => app.clipboard()).toContain(API_TOKEN);
  await app.button("Copy", card).click();
  await expect.poll(() => app.clipboard()).not.toContain(API_TOKEN);
  await expect(app.panel).not.toContainText(API_TOKEN);

  await app.ask("Write this in Go");
  await expect(card.nth(1)).toContainText("package main");
  await card.nth(1).getByLabel("Language").selectOption("ruby");
  await expect(card.nth(1)).toContainText("Net::HTTP");

  await app.url.fill(`${api.url}/edited`);
  await app.choose("Actions for Lamp", "Code");
  await expect(app.dialog).toContainText("Net::HTTP");
  await expect(app.dialog).toContainText("/edited");
  await expectNoViolations(page);
});
