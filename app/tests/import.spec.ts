import { MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { fileOf, largeSpec, operation, shopSpec, specOf } from "./support/specs";

test.use({ provider: "none" });

test("a pasted spec is picked from, given its secret, sent, added to and undone", async ({ page, app, api }) => {
  const card = app.card("Import Shop");
  const links = app.list.getByRole("link");

  await test.step("pick and import", async () => {
    await app.open();
    await app.field("Text to import").fill(shopSpec(api.url));
    await app.button("Read").click();
    await app.button("Choose operations").click();
    await app.field("All in pets").check();
    await app.dialog.getByRole("checkbox", { name: "Add a pet" }).uncheck();
    await expect(app.field("All in pets")).toBeChecked({ indeterminate: true });
    await expect(app.dialog.getByRole("status")).toHaveText("2 of 5 operations selected");
    await expect(app.button("Use for this request")).toBeHidden();
    await expectNoViolations(page);
    await app.button("Import").click();
    await expect(card).toContainText("2 requests added");
    await expect(links).toHaveText([/List pets/, /Count pets/]);
  });

  await test.step("import more, and take that back", async () => {
    await expect(app.button("Import more")).toBeFocused();
    await app.button("Import more").click();
    await app.field("Search operations").fill("get stores");
    await expect(app.dialog.getByRole("treeitem")).toHaveText([/stores/, /List stores/]);
    await app.button("Select all").click();
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(links).toHaveText([/List pets/, /Count pets/, /List stores/]);
    await expect(card).toContainText("1 request added");
    await app.button("Undo", card).click();
    await expect(links).toHaveText([/List pets/, /Count pets/]);
  });

  await test.step("read the description", async () => {
    await links.first().click();
    await app.editor.getByText("Description · Operation GET /pets").click();
    await expect(app.editor.locator("strong")).toHaveText("name");
    await expect(app.editor).toContainText("is empty");
    await expectNoViolations(page);
  });

  await test.step("fill the secret and send", async () => {
    await app.button("Set variable").click();
    await expect(app.dialog.locator("input[type=password]")).toBeFocused();
    await page.keyboard.type("shop-credential");
    await page.keyboard.press("Escape");
    await expect(app.button("Send")).toBeFocused();
    await app.send("200 OK");
    await expect(app.button("Set variable")).toBeHidden();
    expect(api.received).toMatchObject([{ url: "/pets", headers: { authorization: "Bearer shop-credential" } }]);
  });
});

test("a file is chosen or dropped, and its markup stays text", async ({ page, app, api }) => {
  const paths = {
    "/a": { get: operation(MARKUP, MARKUP, { description: `Note ${MARKUP}` }) },
    "/b": { get: operation("plain", "Plain") },
  };
  const markupElements = page.locator(":is(nav, main, aside, [role=dialog]) :is(img, b)");
  await app.open();
  await app.chooseFile("Choose a file", fileOf(`${MARKUP}.json`, specOf(MARKUP, api.url, paths)));
  await expect(app.card(`Import ${MARKUP}`)).toBeVisible();
  await expect(app.questions).toContainText("bold");
  await app.button("Choose operations").click();
  await expect(app.dialog.getByRole("treeitem", { name: "/a" })).toContainText(MARKUP);
  await expect(markupElements).toHaveCount(0);
  await page.keyboard.press("Escape");
  await app.button("Import all").click();
  await app.list.getByRole("link", { name: MARKUP }).click();
  await app.editor.getByText("Description").click();
  await expect(app.editor).toContainText(`Note ${MARKUP}`);
  await expect(markupElements).toHaveCount(0);

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "shop.json"));
    return transfer;
  }, shopSpec(api.url));
  await app.field("Messages").dispatchEvent("drop", { dataTransfer });
  await expect(app.button("Remove shop.json")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(app.card("Import Shop")).toBeVisible();
  await expect(app.questions).toContainText("shop.json");
});

test("one operation of a spec's URL goes to the selected request", async ({ app, api }) => {
  await app.openRequest({ name: "Mine", url: `${api.url}/old` });
  await app.ask(`${api.url}/openapi.json`);
  await app.button("Choose operations").click();
  await app.field("All in stores").check();
  await expect(app.button("Use for this request")).toBeDisabled();
  await app.dialog.getByRole("checkbox", { name: "List stores" }).uncheck();
  await app.button("Use for this request").click();
  await expect(app.card("New request")).toBeInViewport();
  await expect(app.button("Apply all")).toBeHidden();
  await app.button("Apply to selected").click();
  await expect(app.url).toHaveValue(/\/stores$/);
  await app.send("200 OK");
  expect(api.received.at(-1)).toMatchObject({ method: "DELETE", url: "/stores" });
  await expect(app.list.getByRole("link")).toHaveText([/Mine/]);
});

test("2,000 operations are pasted, picked and browsed by keyboard", async ({ page, context, app, api }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) {
      await page.keyboard.press(key);
    }
  };
  const count = app.dialog.getByRole("status");

  await test.step("a huge paste becomes a file", async () => {
    await context.grantPermissions(["clipboard-write"]);
    await app.open();
    await app.field("Message to Dashbot").focus();
    await page.evaluate((text) => navigator.clipboard.writeText(text), largeSpec(api.url));
    await press("ControlOrMeta+V");
    await expect(app.button("Remove Pasted text")).toBeVisible();
    await expect(app.field("Message to Dashbot")).toBeEmpty();
    await press("Enter");
  });

  await test.step("the picker renders only what is in sight", async () => {
    await app.button("Choose operations").click();
    await expect(app.dialog.getByRole("treeitem")).toHaveCount(20);
    await page.keyboard.type("thing");
    await expect(app.dialog.getByRole("treeitem", { name: "thing-0" })).toBeVisible();
    await press("ArrowDown", "End", "Space");
    await expect(app.dialog.getByRole("checkbox", { name: "thing-1999" })).toBeChecked();
    expect(await app.dialog.getByRole("treeitem").count()).toBeLessThan(60);
    await press("ArrowLeft", "Space");
    await expect(count).toHaveText("100 of 2,000 operations selected");
    await app.button("Select all").click();
    await app.field("Search operations").fill("area-7");
    await expect(count).toContainText("1,900 hidden by the search");
    await app.button("Select none").click();
    await expect(count).toContainText("1,900 of 2,000");
    await app.button("Import").click();
  });

  await test.step("so does the tree", async () => {
    await expect(app.list.getByRole("treeitem", { name: "Large 1,900" })).toBeVisible();
    await app.field("Filter requests").fill("thing-1234");
    await expect(app.list.getByRole("treeitem")).toHaveText([/Large/, /area-12/, /thing-1234/]);
    await press("ArrowDown", "End", "Enter");
    await expect(app.url).toHaveValue(/\/things\/1234$/);
    // The list's later pages come once its first rows are shown, and move the selected one down.
    const laterPages = /\/requests\?.*after=/;
    await page.route(laterPages, async (route) => {
      await expect(app.list.getByRole("treeitem", { name: /^Large/ })).toBeVisible();
      await route.continue();
    });
    await page.reload();
    await expect(app.list.getByRole("treeitem", { selected: true })).toHaveAttribute("aria-setsize", "100");
    await page.unrouteAll({ behavior: "wait" });
    await expect(app.list.getByRole("treeitem", { selected: true })).toBeInViewport();
    expect(await app.list.getByRole("treeitem").count()).toBeLessThan(60);
    await app.list.getByRole("link", { name: "thing-1234" }).click();
    await press("ArrowLeft", "ArrowLeft");
    await expect(app.list.getByRole("treeitem", { name: "area-12 100", expanded: false })).toBeFocused();
  });

  await test.step("one Undo takes it all back", async () => {
    await app.button("Global").click();
    await app.button("Undo").click();
    await expect(app.list).toContainText("No requests yet.");
  });
});

test("an environment file is applied with no picker, and a collection by its folders", async ({ app, api }) => {
  const environment = {
    name: "Staging",
    _postman_variable_scope: "environment",
    values: [{ key: "host", value: api.url }],
  };
  const folder = (name: string) => ({
    name,
    item: [{ name: `List ${name}`, request: { method: "GET", url: `{{host}}/${name}` } }],
  });
  const info = { name: "Team", schema: "https://schema.getpostman.com/json/collection/v2.1.0/collection.json" };
  await app.open();
  await app.chooseFile("Choose a file", fileOf("staging.json", JSON.stringify(environment)));
  await app.button("Apply", app.card("Staging")).click();
  await app.field("Active environment").selectOption("Staging");

  await app.ask(JSON.stringify({ info, item: [folder("users"), folder("roles")] }));
  await app.button("Choose requests").click();
  await app.field("All in roles").check();
  await app.button("Import").click();
  await expect(app.list.getByRole("link")).toHaveText([/List roles/]);
  await app.list.getByRole("link").click();
  await app.send("200 OK");
  expect(api.received).toMatchObject([{ url: "/roles" }]);
});
