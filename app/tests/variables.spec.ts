import type { Environment } from "../src/api/types";
import { expect, test } from "./support/fixtures";

test("variables with no value are named, and found among hundreds", async ({ page, app, api, dashbot }) => {
  const filled = Array.from({ length: 300 }, (_, index) => ({ name: `filled${index}`, value: "x" }));
  const variables = [...filled, { name: "signed", value: "key {{key}}" }, { name: "key", value: "", secret: true }];
  const global = await dashbot.call<Environment>("GET", "/environments/global");
  await dashbot.call("PUT", "/environments/global", { ...global, variables });
  await app.openRequest({
    url: `${api.url}/{{tenant}}/{{$uuid}}`,
    headers: [
      { name: "X-Key", value: "{{signed}}", enabled: true },
      { name: "X-Off", value: "{{unused}}", enabled: false },
    ],
  });
  await expect(app.editor.getByText("isn't defined").locator("..")).toHaveText(
    "{{tenant}} isn't defined. {{key}} is empty.",
  );

  await app.button("Set variables").click();
  await expect(app.field("Variable 303 name")).toHaveValue("tenant");
  await expect(app.field("Variable 303 value")).toBeInViewport();
  await page.keyboard.type("north");
  await expect(app.field("Variable 304 name")).toBeEmpty();

  await app.field("Only empty (1)").check();
  await expect(app.dialog.getByPlaceholder("Name")).toHaveCount(2);
  await app.field("Variable 302 value").fill("opened");
  await app.field("Only empty (0)").uncheck();
  await app.field("Filter variables").fill("filled29");
  await expect(app.dialog.getByPlaceholder("Name")).toHaveCount(12);
  await page.keyboard.press("Escape");

  await app.send("200 OK");
  expect(api.received).toMatchObject([
    { url: expect.stringMatching(/^\/north\//), headers: { "x-key": "key opened" } },
  ]);
  await expect(app.button("Set variable")).toBeHidden();
});
