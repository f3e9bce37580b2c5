import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { addHeader } from "./support/ollama";

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in ${colorScheme} colours`, async ({ page, app, api, ollama }) => {
    await page.emulateMedia({ colorScheme });
    await app.open();
    await expect(app.field("Text to import")).toBeVisible();
    await expectNoViolations(page);

    await app.ask(`curl ${api.url}/orders -H 'Accept: application/json'`);
    await app.button("Create new").click();
    await app.send("400");
    await app.startTask("Debug");
    (await ollama.nextCall()).finish("# Cause\n\nSend `X-Api-Version`.", [addHeader("X-Api-Version", "2")]);
    await expect(app.card("X-Api-Version")).toBeVisible();
    await expect(app.field("Response body")).toBeVisible();
    await expectNoViolations(page);

    await app.button("Environments").click();
    await expect(app.field("Variable 1 name")).toHaveValue(/BASE_URL/);
    await expectNoViolations(page);
  });
}

test("a narrow window shows one pane at a time, with nothing cut off", async ({ page, app, api, dashbot }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await dashbot.createRequest({ name: "Orders", url: `${api.url}/orders` });
  await app.open();
  await app.button("Requests").click();
  await app.list.getByRole("link", { name: "Orders" }).click();
  await expect(app.list).toBeHidden();
  await expect(app.button("Send")).toBeInViewport({ ratio: 1 });
  await app.send("400");

  await app.button("Dashbot").click();
  await expect(app.field("Message to Dashbot")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
