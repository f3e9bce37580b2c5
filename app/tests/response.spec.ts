import { readFile } from "node:fs/promises";
import { BINARY } from "./support/api";
import { expect, test } from "./support/fixtures";

test("JSON is indented with its numbers and strings as received", async ({ app, api }) => {
  await app.openRequest({ url: `${api.url}/orders`, headers: [{ name: "X-Api-Version", value: "2", enabled: true }] });
  await app.send("200 OK");
  const lines = app.field("Response body").locator(".cm-line");
  await expect
    .poll(() => lines.allTextContents())
    .toEqual([
      "{",
      '  "orders": [',
      "    {",
      '      "id": 12345678901234567890,',
      '      "total": 1.10,',
      '      "notes": [],',
      '      "ref": "a, {b}: \\"c\\""',
      "    }",
      "  ]",
      "}",
    ]);
  await app.button("Raw").click();
  await expect(lines).toHaveCount(1);
});

test("binary and long bodies are downloaded whole", async ({ page, app, api }) => {
  const downloaded = async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download body").click()]);
    return readFile(await download.path());
  };
  await app.openRequest({ url: `${api.url}/binary` });
  await app.send("200 OK");
  await expect(app.response).toContainText("8 B of binary data");
  expect(await downloaded()).toEqual(BINARY);

  await app.url.fill(`${api.url}/large`);
  await app.send("2.7 MiB");
  expect((await downloaded()).length).toBe(2_800_000);
});

test("redirects, timing, warnings and failures are shown", async ({ app, api }) => {
  await app.openRequest({ url: `${api.url}/moved?q={{missing}}` });
  await app.send("1 redirect");
  await expect(app.response).toContainText("missing");
  await app.showTab("Timing", app.response);
  await expect(app.response.getByRole("row", { name: "Waiting" })).toContainText(/\d m?s/);
  await app.showTab("Sent", app.response);
  await expect(app.response.getByRole("listitem").last()).toHaveText(`302 → ${api.url}/arrived`);

  await app.url.fill(`${api.url}/hang-up`);
  await app.send("Connection failed");
});

test("a send can be cancelled", async ({ app, api }) => {
  await app.openRequest({ url: `${api.url}/silent` });
  await app.url.press("Enter");
  await expect.poll(() => api.received).toHaveLength(1);
  await app.button("Cancel").click();
  await expect(app.response.getByRole("status")).toContainText("Cancelled");
  await expect(app.button("Send")).toBeVisible();
});

test("a send that its script skips is shown as neither sent nor failed", async ({ app, api }) => {
  await app.openRequest({ url: `${api.url}/orders`, preRequestScript: "pm.execution.skipRequest();" });
  await app.send("Skipped");
  await expect(app.response).toContainText("The send was skipped before any test ran.");
  await expect(app.response.getByRole("tab")).toHaveText(["Tests", "History"]);
  await expect(app.button("Debug", app.response)).toBeHidden();
  expect(api.received).toEqual([]);
});
