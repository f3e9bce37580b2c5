import { expect, test } from "./support/fixtures";

/** With no slash, which would make two folders. */
const MARKUP = "<img src=x onerror=alert(1)>";

test("folders and requests are arranged by menu, key and drag, and each step is undone", async ({
  page,
  app,
  dashbot,
}) => {
  await dashbot.call("PUT", "/folders", { path: "Shop", auth: { type: "bearer", token: "shop-token" } });
  await dashbot.createRequest({ name: "Roles", folder: "Shop" });
  const { id } = await app.openRequest({ name: "Users", folder: "Shop", auth: { type: "inherit" } });
  const rows = app.list.getByRole("treeitem");
  const row = (name: string) => rows.filter({ has: page.getByText(name, { exact: true }) });
  const expectFolder = (path: string) => expect.poll(async () => (await dashbot.readRequest(id)).folder).toBe(path);

  await app.button("New folder").click();
  await app.field("Folder name").fill("Shop");
  await page.keyboard.press("Enter");
  await expect(app.dialog.getByRole("alert")).toContainText("already");
  await app.field("Folder name").fill(MARKUP);
  await page.keyboard.press("Enter");

  await test.step("drag a request, and hear that its auth changes", async () => {
    await row("Users").dragTo(row(MARKUP));
    await expectFolder(MARKUP);
    await app.undo("It now inherits no auth");
    await expectFolder("Shop");
  });

  await test.step("move and rename a folder by keyboard, with its auth", async () => {
    await row("Shop").press("m");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expectFolder(`${MARKUP}/Shop`);
    await expect(row("Shop")).toBeFocused();
    await page.keyboard.press("F2");
    await page.keyboard.type("Store");
    await page.keyboard.press("Enter");
    await expect(row("Store")).toBeFocused();
    await app.showTab("Auth");
    await expect(app.editor).toContainText(`from ${MARKUP} / Store`);
    await app.undo("Renamed");
    await app.undo("Moved");
    await expectFolder("Shop");
  });

  await test.step("duplicate by right click, and delete by key", async () => {
    await row("Shop").click({ button: "right" });
    await page.getByRole("menuitem", { name: "Duplicate" }).click();
    await expect(row("Shop copy")).toContainText("2");
    await row("Shop").press("Delete");
    await expect(rows).toHaveText([/Shop copy/, /Roles/, /Users/, /onerror/]);
    await expect(row("Shop copy")).toBeFocused();
    await app.undo("with 2 requests");
    await app.undo("Duplicated");
    await expect(rows).toHaveText([/Shop/, /Roles/, /Users/, /onerror/]);
    await expect(app.field("Request name")).toHaveValue("Users");
  });
});

test("a change to one request never loads the list again", async ({ page, app, dashbot }) => {
  await dashbot.createRequest({ name: "First" });
  await app.openRequest({ name: "Second" });
  const links = app.list.getByRole("link");
  // Once a push has come, the socket is open and the load that follows its opening is over.
  await dashbot.createRequest({ name: "Third" });
  await expect(links).toHaveCount(3);
  await page.waitForLoadState("networkidle");
  const loads: string[] = [];
  page.on("request", (request) => request.url().endsWith("/requests") && loads.push(request.method()));

  await app.field("Request name").fill("Edited");
  await app.choose("Actions for First", "Delete");
  await app.undo("Deleted");
  await app.choose("Request actions", "Duplicate");
  await expect(links).toHaveText([/First/, /Edited/, /Third/, /Edited copy/]);
  await dashbot.createRequest({ name: "From elsewhere" });
  await expect(links.last()).toContainText("From elsewhere");
  expect(loads).toEqual([]);
});

test("the start of a long list and the selected request are usable before the rest has come", async ({
  page,
  app,
  dashbot,
}) => {
  await dashbot.createRequest({ name: "First" });
  await dashbot.createRequest({ name: "Second" });
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/api/v1/requests", (route) => route.continue({ url: `${route.request().url()}?limit=1` }));
  await page.route(/requests\?after=/, (route) => released.then(() => route.continue()));
  const { id } = await app.openRequest({ name: "Third" });
  await expect(app.list.getByRole("status")).toHaveText("Loading the rest…");
  await app.field("Request name").fill("Edited");
  await expect.poll(async () => (await dashbot.readRequest(id)).name).toBe("Edited");
  release();
  await expect(app.list.getByRole("link")).toHaveText([/First/, /Second/, /Edited/]);
});

test("a renamed folder never shows under both names", async ({ page, app, dashbot }) => {
  await dashbot.call("PUT", "/folders", { path: "Shop", auth: { type: "bearer", token: "shop-token" } });
  await app.openRequest({ name: "Users", folder: "Shop" });
  const rows = app.list.getByRole("treeitem");
  await expect(app.list.getByRole("button", { name: "Actions for folder Shop" })).toBeAttached();
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/api/v1/folders", (route) => released.then(() => route.continue()));

  await dashbot.call("POST", "/folders/move", { path: "Shop", to: "Store" });
  await expect(app.editor).toContainText("Store");
  await expect(rows).toHaveText([/Shop/, /Users/]);
  release();
  await expect(rows).toHaveText([/Store/, /Users/]);
});
