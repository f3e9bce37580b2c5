import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectNoViolations } from "./support/axe";
import type { Dashbot } from "./support/dashbot";
import { expect, test } from "./support/fixtures";
import type { ModelCall, Ollama } from "./support/ollama";

function logsOf(page: Page) {
  const drawer = page.getByRole("region", { name: "Logs" });
  return {
    drawer,
    toggle: page.getByRole("button", { name: /^Logs/ }),
    rows: drawer.getByRole("treeitem"),
    row: (text: string) => drawer.getByRole("treeitem").filter({ hasText: text }),
  };
}

/** A question from another client, which the model answers as told. */
async function ask(dashbot: Dashbot, ollama: Ollama, answer: (call: ModelCall) => void, threadId = "global") {
  const reply = dashbot.call("POST", `/threads/${threadId}/messages`, { text: "Hello", task: "general" });
  answer(await ollama.nextCall());
  await reply;
}

/** Each unknown action is dropped, with a warning that names it. */
function proposing(names: string[]): (call: ModelCall) => void {
  const actions = names.map((action) => ({ action, target: "httpRequestModel", value: "" }));
  return (call) => call.finish("Done.", actions);
}

function numbered(prefix: string): string[] {
  return Array.from({ length: 50 }, (_, index) => `${prefix}-${index}`);
}

test("the badge counts errors until the log is opened, also across a reload", async ({
  page,
  app,
  dashbot,
  ollama,
}) => {
  const logs = logsOf(page);
  await app.open();
  await ask(dashbot, ollama, (call) => call.refuse(400, "first"));
  await expect(logs.toggle).toHaveAccessibleName("Logs, 1 unseen error");
  await logs.toggle.click();
  await expect(logs.row("first")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(logs.toggle).toBeFocused();
  await expect(logs.toggle).toHaveAccessibleName("Logs");

  await ask(dashbot, ollama, (call) => call.refuse(400, "second"));
  await ask(dashbot, ollama, (call) => call.refuse(400, "third"));
  await page.reload();
  await expect(logs.toggle).toHaveAccessibleName("Logs, 2 unseen errors");
});

test("filters decide what is shown, copied, downloaded and cleared", async ({
  page,
  context,
  app,
  dashbot,
  ollama,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const logs = logsOf(page);
  const request = await app.openRequest({ name: "Orders", url: "http://127.0.0.1/orders" });
  await ask(dashbot, ollama, proposing(["Straße", "<img src=x onerror=alert(1)>"]), request.id);
  await ask(dashbot, ollama, proposing(["elsewhere"]));
  await page.keyboard.press("Control+`");
  await expect(logs.row("<img src=x onerror=alert(1)>")).toBeVisible();
  await expect(logs.drawer.locator("img")).toHaveCount(0);

  await app.button("Warnings", logs.drawer).click();
  await expect(logs.rows).toHaveCount(3);
  await app.field("About request").selectOption("Orders (open)");
  await expect(logs.rows).toHaveCount(2);
  await app.field("Search the log").fill("STRASSE");
  await expect(logs.rows).toHaveCount(1);

  const line = /^\S+ WARN {2}model {3}\[general\] Dropped an action\. Straße: [^\n]+\n$/;
  await app.button("Copy the entries shown").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(line);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    app.choose("Download the entries shown", "As text"),
  ]);
  expect(await readFile(await file.path(), "utf8")).toMatch(line);

  await app.button("Clear the entries shown").click();
  await app.button("Clear", app.dialog).click();
  await app.button("Show all").click();
  await expect(logs.rows).toHaveCount(6);
  await app.field("Source").selectOption("Script");
  await expect(logs.drawer).toContainText("No entry matches.");
});

test("the list follows the end until the user scrolls up", async ({ page, app, dashbot, ollama }) => {
  const logs = logsOf(page);
  await app.open();
  await ask(dashbot, ollama, proposing(numbered("a")));
  await logs.toggle.click();
  await expect(logs.row("a-49")).toBeInViewport();
  await ask(dashbot, ollama, proposing(numbered("b")));
  await expect(logs.row("b-49")).toBeInViewport();
  expect(await logs.rows.count()).toBeLessThan(40);

  await logs.row("b-45").hover();
  await page.mouse.wheel(0, -600);
  await expect(logs.row("b-18")).toBeInViewport();
  await ask(dashbot, ollama, proposing(numbered("c")));
  await expect(logs.drawer).toContainText("156 entries");
  await expect(logs.row("b-18")).toBeInViewport();

  await app.button("Follow").click();
  await expect(logs.row("c-49")).toBeInViewport();
  await page.keyboard.press("Home");
  await expect(logs.rows.first()).toBeFocused();
  await expect(logs.row("a-0:")).toBeInViewport();
});

test("a full log shows its newest 50,000 entries, and finds one among them", async ({ page, app, api, dashbot }) => {
  const logs = logsOf(page);
  const request = await app.openRequest({ url: api.url });
  await logs.toggle.click();
  for (let round = 0; round < 7; round++) {
    const preRequestScript = `for (let line = 0; line < 7200; line++) console.log("round ${round} line " + line + ".")`;
    await dashbot.changeRequest(request.id, { preRequestScript });
    await dashbot.call("POST", `/requests/${request.id}/send`);
  }
  await expect(logs.row("round 6 line 7199.")).toBeInViewport();
  await expect(logs.drawer).toContainText("50,000 entries");
  expect(await logs.rows.count()).toBeLessThan(40);
  await app.field("Search the log").fill("round 1 line 7.");
  await expect(logs.rows).toHaveCount(1);
});

test("an open log catches up after the server was away", async ({ page, app, dashbot }) => {
  const logs = logsOf(page);
  await app.open();
  await logs.toggle.click();
  await expect(logs.drawer).toContainText("0 entries");
  await dashbot.stop();
  await dashbot.start();
  await expect(logs.rows).toHaveText([/Dashbot stopped/, /started at/]);
});

test("a long entry opens by keyboard, in both colour schemes and on a phone", async ({
  page,
  app,
  dashbot,
  ollama,
}) => {
  const logs = logsOf(page);
  const request = await app.openRequest({ name: "Orders", url: "http://127.0.0.1/orders" });
  await ask(dashbot, ollama, proposing(["unknown"]), request.id);
  await ask(dashbot, ollama, (call) => call.refuse(400, `${"word ".repeat(40)}ending`), request.id);
  await logs.toggle.click();
  await expect(logs.row("failed after")).not.toContainText("ending");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(logs.row("failed after")).toContainText("ending");
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectNoViolations(page);
  }

  await page.setViewportSize({ width: 390, height: 800 });
  await expect(app.button("Close the log")).toBeInViewport({ ratio: 1 });
  await expect(logs.toggle).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await logs.row("failed after").getByRole("link", { name: "Orders" }).click();
  await expect(app.button("Send")).toBeVisible();
});
