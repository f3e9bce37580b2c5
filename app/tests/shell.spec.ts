import type { Locator, Page } from "@playwright/test";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

const MARKUP = "<img src=x onerror=alert(1)>";

async function boxOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) {
    throw new Error(`${element} is not shown`);
  }
  return box;
}

async function drag(page: Page, handle: Locator, across: number, down: number): Promise<void> {
  const { x, y, width, height } = await boxOf(handle);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 2 });
  await page.mouse.up();
}

test("panes keep the sizes and the theme that they were given", async ({ page, app, api }) => {
  await app.openRequest({ name: MARKUP, url: api.url });
  await expect(page).toHaveTitle(`${MARKUP} · Dashbot`);
  await page.keyboard.press("Tab");
  await expect(app.button("Skip to the editor")).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(app.url).toBeFocused();

  const first = await boxOf(app.response);
  await app.showTab("Auth");
  await app.editor.getByRole("tabpanel").getByRole("combobox").first().selectOption("oauth2");
  expect(await boxOf(app.response)).toEqual(first);

  await drag(page, app.field("Width of the list"), 100, 0);
  await app.field("Width of the panel").press("ArrowLeft");
  await app.field("Height of the request").press("ArrowDown");
  const resized = await boxOf(app.response);
  expect(Math.abs(first.width - 120 - resized.width)).toBeLessThan(2);
  expect(resized.height).toBeLessThan(first.height);

  await app.button("App settings").click();
  await page.getByRole("menuitemradio", { name: "Dark theme" }).click();
  await expect(app.editor.getByText("Saved", { exact: true })).toBeVisible();
  await page.route("**/assets/index-*.js", (route) => route.abort(), { times: 1 });
  await page.reload();
  // Even before the app's own script has run.
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(23, 25, 30)");
  await page.reload();
  expect(await boxOf(app.response)).toEqual(resized);

  await page.keyboard.press("Control+b");
  await expect(app.list).toBeHidden();
  await page.setViewportSize({ width: 390, height: 800 });
  await app.button("Dashbot").click();
  await expectNoViolations(page);
});

test("the panel floats within the window, stays closed, and tells of a reply", async ({ page, app, api, ollama }) => {
  await app.openRequest({ url: api.url });
  await app.field("Message to Dashbot").fill("Hello there");
  await app.button("Float the panel").click();
  const first = await boxOf(app.panel);
  await drag(page, app.panel.getByRole("heading", { name: "Dashbot", exact: true }), -200, -100);
  await drag(page, page.locator('[data-grip="nw"]'), -50, -30);
  const mover = app.panel.getByRole("button", { name: "Move the panel" });
  await mover.press("ArrowLeft");
  await mover.press("Shift+ArrowDown");
  const placed = { x: first.x - 270, y: first.y - 130, width: first.width + 50, height: first.height + 50 };
  expect(await boxOf(app.panel)).toEqual(placed);

  await page.setViewportSize({ width: 950, height: 500 });
  await expect(app.panel).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1440, height: 900 });

  await app.button("Ask").click();
  await app.button("Minimise the panel").click();
  (await ollama.nextCall()).finish("First answer.");
  await expect(app.panel.getByText("New reply")).toBeVisible();
  await app.button("Restore the panel").click();
  await app.button("Ask again").click();
  await app.button("Close the panel").click();
  await expect(app.button("Dashbot panel")).toBeFocused();
  (await ollama.nextCall()).finish('Second answer.\n\n```json\n{"id":12345678901234567890}\n```');
  await expect(app.button("Dashbot panel, new reply")).toBeVisible();

  await page.reload();
  await expect(app.url).toBeVisible();
  await expect(app.panel).toBeHidden();
  await page.keyboard.press("Control+j");
  await expect(app.field("Message to Dashbot")).toBeFocused();
  await expect(app.replies).toHaveText([/First answer/, /Second answer/]);
  expect(await app.replies.locator("pre").textContent()).toBe('{\n  "id": 12345678901234567890\n}');
  expect(await boxOf(app.panel)).toEqual(placed);
});

test("the palette finds commands, requests and environments", async ({ page, context, app, api, dashbot }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { id } = await dashbot.createRequest({ name: `Orders ${MARKUP}`, folder: "Shop", url: api.url });
  await dashbot.call("POST", "/environments", { name: "Staging" });
  await app.openRequest({ name: "Other", url: `${api.url}/other` });

  async function run(query: string, expected: string) {
    await page.keyboard.press("Control+k");
    await app.dialog.getByRole("combobox").fill(query);
    await expect(app.dialog.getByRole("option", { selected: true })).toContainText(expected);
    await page.keyboard.press("Enter");
  }

  await run("shop ORD", MARKUP);
  await expect(app.url).toHaveValue(api.url);
  await expect(app.url).toBeFocused();
  await run("staging", "Use environment");
  await expect(app.field("Active environment").locator(":checked")).toHaveText("Staging");
  await run("copy link", "Copy link");
  await expect(page.getByText("Copied the link")).toBeVisible();
  expect(await app.clipboard()).toBe(`${dashbot.link.origin}/#request=${id}`);
  await run("shortcuts", "Keyboard shortcuts");
  await expect(app.dialog).toContainText("Send the request");
});

test("a search jumps into a long thread, of which only a part is rendered", async ({ page, app, api, dashbot }) => {
  const { id } = await dashbot.createRequest({ name: "Long", url: api.url });
  for (let count = 0; count < 22; count++) {
    // A pasted command is answered with no model.
    const text = `curl ${api.url}/step-${count}-end -d '${MARKUP}'`;
    await dashbot.call("POST", `/threads/${id}/messages`, { text });
  }
  await app.open();
  await app.button("Search threads").click();
  await app.dialog.getByRole("combobox").fill("STEP-1-end -d");
  await expect(app.dialog.getByRole("option")).toHaveText([/Long.*<img src=x/]);
  await expectNoViolations(page, '[role="dialog"]');
  await page.keyboard.press("Enter");

  await expect(app.questions.filter({ hasText: "step-1-end" })).toBeInViewport();
  await expect(app.questions).toHaveCount(9);
  await app.button("Go to the end").click();
  await expect(app.replies.last()).toBeInViewport();
  await expect(app.questions).toHaveCount(15);
  await app.button("Show earlier").click();
  await expect(app.questions).toHaveCount(22);
});

test("a restart loses neither a question under way nor one asked meanwhile", async ({
  page,
  app,
  api,
  ollama,
  dashbot,
}) => {
  await app.openRequest({ name: "Orders", url: api.url });
  await app.ask("Under way");
  (await ollama.nextCall()).write("Half of it");
  await expect(app.unfinishedReply).toContainText("Half of it");
  await app.field("Message to Dashbot").fill("Only typed");

  await dashbot.stop("SIGKILL");
  await expect(page.getByText("Reconnecting…")).toBeVisible();
  await app.button("Global").click();
  await app.ask("Asked meanwhile");
  await expect(app.unfinishedReply).toContainText("Waiting for the server");
  await app.button("Request", app.panel).click();
  await dashbot.start();
  (await ollama.nextCall()).finish("Global answer.");
  await expect(app.panel).toContainText("New reply in the global thread");

  await expect(app.field("Message to Dashbot")).toHaveValue("Only typed");
  await expect(app.replies).toHaveText([/was interrupted/]);
  await app.button("Ask again").click();
  (await ollama.nextCall()).finish("All of it.");
  await expect(app.replies).toHaveText([/was interrupted/, /All of it/]);
  await app.button("Show", app.panel).click();
  await expect(app.replies).toHaveText([/Global answer/]);
});
