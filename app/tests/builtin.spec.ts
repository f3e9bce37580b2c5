import { expect, test } from "./support/fixtures";

test.use({ provider: "none" });

test("with no model, a command is imported, debugged, and replaced by another", async ({ app, api }) => {
  await app.open();
  await expect(app.panel).toContainText("No model");
  await app.field("Text to import").fill(`curl ${api.url}/orders`);
  await app.button("Read").click();
  await app.button("Create new").click();
  await app.send("400");

  await app.startTask("Debug");
  await expect(app.replies).toContainText("Built-in");
  await expect(app.replies).toContainText("400");

  await app.ask(`curl ${api.url}/orders -H 'X-Api-Version: 2'`);
  await expect(app.button("Create new")).toBeVisible();
  await expect(app.button("Apply all")).toBeHidden();
  await app.button("Apply to selected").click();
  await expect(app.card("Replace this request")).toContainText("Applied");
  await app.send("200");
  await expect(app.list.getByRole("link")).toHaveCount(1);
});
