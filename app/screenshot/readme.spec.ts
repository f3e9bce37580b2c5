import { writeFile } from "node:fs/promises";
import { expect, test } from "../tests/support/fixtures";

const FILE = new URL("../../docs/screenshot.png", import.meta.url);
const MOST_BYTES = 300_000;

test.use({ provider: "none", viewport: { width: 1360, height: 760 }, deviceScaleFactor: 1.5, colorScheme: "light" });

test("the sample's verified fix", async ({ app, page }) => {
  await app.open();
  await app.button("Try the sample").click();
  await app.button("Send", app.editor).click();
  await app.button("Find a fix").click();
  await expect(app.replies).toContainText("Verified");

  // A reload clears the toast and the focus ring.
  await page.reload();
  await expect(app.replies).toContainText("Verified");
  await expect(app.response).toContainText("must be one of");
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");

  const image = await page.screenshot({ animations: "disabled" });
  expect(image.length).toBeLessThan(MOST_BYTES);
  await writeFile(FILE, image);
});
