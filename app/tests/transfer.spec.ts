import { readFile } from "node:fs/promises";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

test.use({ provider: "none" });

const MARKUP = "<img src=x onerror=alert(1)>";

test("a newcomer reaches a verified fix in three clicks, and the sample outlives a restart", async ({
  app,
  dashbot,
}) => {
  await app.open();
  await app.button("Try the sample").click();
  await expect(app.response).toContainText("broken on purpose");
  await app.button("Send", app.editor).click();
  await app.button("Find a fix").click();
  await expect(app.replies).toContainText("Verified");

  await app.button("Apply", app.panel).click();
  await expect(app.button("Undo", app.panel)).toBeVisible();
  await dashbot.stop();
  await dashbot.start();
  await app.button("Send", app.editor).click();
  await expect(app.response).toContainText("200 OK");
});

test("an export leaves secrets out unless asked, and is imported after a preview", async ({ app, dashbot, page }) => {
  const request = await app.openRequest({
    name: MARKUP,
    folder: "Shop",
    url: "http://127.0.0.1/things",
    auth: { type: "bearer", token: "zq1-token-value" },
  });
  const choose = async (item: string) => {
    await app.button("Import or export").click();
    await page.getByRole("menuitem", { name: item }).click();
  };
  const download = async () => {
    const started = page.waitForEvent("download");
    await app.button("Download", app.dialog).click();
    return readFile(await (await started).path());
  };

  await app.list.getByRole("treeitem", { name: "Shop" }).first().hover();
  await app.button("Actions for folder Shop").click();
  await page.getByRole("menuitem", { name: "Export" }).click();
  await expect(app.dialog).toContainText(`Credentials were left out of: ${MARKUP}`);
  await expect(app.dialog).toContainText("shop.dashbot.json");
  expect((await download()).toString()).not.toContain("zq1-");

  await choose("Export");
  await app.field("Include secrets").check();
  await expect(app.dialog.getByRole("alert")).toContainText("in clear");
  await expectNoViolations(page, "[role=dialog]");
  const buffer = await download();
  expect(buffer.toString()).toContain("zq1-token-value");
  await dashbot.call("DELETE", `/requests/${request.id}`);

  await choose("Import");
  await app.field("Text or URL").fill('{"openapi": ');
  await page.keyboard.press("Control+Enter");
  await expect(app.dialog.getByRole("alert")).toContainText("line 1");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Choose a file", app.dialog).click();
  await (await chooser).setFiles({ name: "shop.json", mimeType: "application/json", buffer });
  await expect(app.dialog.getByRole("region", { name: "Preview" })).toContainText(MARKUP);
  await expectNoViolations(page, "[role=dialog]");
  await app.button("Import", app.dialog).click();
  await expect(app.list).toContainText(MARKUP);

  await app.button("Undo", page.getByRole("region", { name: "Notifications" })).click();
  await expect(app.list).not.toContainText(MARKUP);
});
