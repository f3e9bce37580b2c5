import { MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { answerJson } from "./support/loopback";

test.use({ provider: "none" });

test("earlier sends are compared, opened, restored and deleted", async ({ page, app, api }) => {
  const first = api.serve("/first", (response) => answerJson(response, 200, { id: 1, note: "plain" }));
  const second = api.serve("/second", (response) => answerJson(response, 404, { id: 1, note: MARKUP }));
  await app.openRequest({ url: first });
  await app.send("200 OK");
  await app.url.fill(second);
  await app.send("404");
  await app.button("Debug", app.response).click();
  await expect(app.replies).toContainText("404");

  await app.showTab("History", app.response);
  const sends = app.field("Sends, newest first").getByRole("listitem");
  await expect(sends).toHaveText([/404GET \/second/, /200GET \/first/]);
  await sends.first().getByRole("checkbox").check();
  await sends.last().getByRole("checkbox").check();
  await expectNoViolations(page, ".response");
  await app.button("Compare").click();
  await expect(app.dialog.getByLabel("Status").getByRole("insertion")).toHaveText("404 Not Found");
  await expect(app.dialog.getByLabel("Body").getByRole("deletion")).toHaveText('"note": "plain"');
  await expect(app.dialog.getByLabel("Body").getByRole("insertion")).toContainText("<b>bold</b>");
  await expectNoViolations(page, ".dialog");
  await page.keyboard.press("Escape");

  await sends.last().getByText("/first").click();
  await expect(app.field("Response body")).toContainText("plain");
  await app.button("Restore request").click();
  await expect(app.url).toHaveValue(first);
  await app.button("Undo").click();
  await expect(app.url).toHaveValue(second);
  await app.button("Back to latest").click();
  await expect(app.response.getByRole("status")).toContainText("404");

  await app.showTab("History", app.response);
  await sends.first().getByRole("button", { name: "Actions" }).click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await app.button("Delete", app.dialog).click();
  await expect(app.response.getByRole("status")).toContainText("200 OK");
  await app.button("Clear history").click();
  await app.button("Clear", app.dialog).click();
  await expect(app.response).toContainText("to see its response here");
});
