import type { Page } from "@playwright/test";
import type { Environment } from "../src/api/types";
import { expect, test } from "./support/fixtures";

/** Runs `meanwhile` after the page has sent a save, and before the server gets it. */
async function interruptSave(page: Page, type: () => Promise<void>, meanwhile: () => Promise<unknown>): Promise<void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/api/v1/{requests,environments}/*", async (route) => {
    if (route.request().method() === "PUT") {
      await released;
    }
    await route.continue();
  });
  await Promise.all([page.waitForRequest((request) => request.method() === "PUT"), type()]);
  await meanwhile();
  release();
  await page.unrouteAll({ behavior: "wait" });
}

test("a change from elsewhere appears by itself", async ({ app, api, dashbot }) => {
  const { id } = await app.openRequest({ url: api.url, body: { type: "text", text: "before" } });
  await dashbot.changeRequest(id, { body: { type: "text", text: "after" } });
  await dashbot.createRequest({ name: "From elsewhere" });
  await expect(app.field("Request body")).toHaveText("after");
  await expect(app.list.getByRole("link", { name: "From elsewhere" })).toBeVisible();
});

test("edits to different fields are merged, with what is typed during the save", async ({ page, app, dashbot }) => {
  const { id } = await app.openRequest({ name: "First", url: "/first" });
  await interruptSave(
    page,
    () => app.url.fill("/mine"),
    async () => {
      await dashbot.changeRequest(id, { name: "Theirs" });
      await app.url.pressSequentially("/more");
    },
  );
  await expect.poll(() => dashbot.readRequest(id)).toMatchObject({ name: "Theirs", url: "/mine/more" });
  await expect(app.field("Request name")).toHaveValue("Theirs");
  await expect(app.editor.getByRole("alert")).toBeHidden();
});

for (const [choice, kept] of [
  ["Keep mine", "/mine"],
  ["Use theirs", "/theirs"],
] as const) {
  test(`edits to the same field wait for the user: ${choice}`, async ({ page, app, api, dashbot }) => {
    const { id } = await app.openRequest({ url: api.url });
    await interruptSave(
      page,
      () => app.url.fill(`${api.url}/mine`),
      () => dashbot.changeRequest(id, { url: `${api.url}/theirs` }),
    );
    await expect(app.editor.getByRole("alert")).toContainText("The URL changed elsewhere");
    await expect(app.url).toHaveValue(`${api.url}/mine`);
    await app.button("Send").click();
    await expect(app.response.getByRole("alert")).toContainText("conflicting edits");

    await app.button(choice).click();
    await app.send("200 OK");
    expect(api.received).toMatchObject([{ url: kept }]);
    await expect(app.url).toHaveValue(api.url + kept);
  });
}

test("typing into a request that is deleted elsewhere can be saved as a new one", async ({ page, app, dashbot }) => {
  const { id } = await app.openRequest({ url: "/first" });
  await interruptSave(
    page,
    () => app.url.fill("/typed"),
    () => dashbot.call("DELETE", `/requests/${id}`),
  );
  await app.button("Save as new").click();
  await expect(app.url).toHaveValue("/typed");
  expect(await dashbot.call("GET", "/requests")).toMatchObject({ items: [{ url: "/typed" }] });
});

test("variables that a script sets are merged row by row, and the typing stays in its row", async ({
  page,
  app,
  dashbot,
}) => {
  const variables = [{ name: "gone" }, { name: "token", value: "old" }, { name: "host", value: "" }];
  await dashbot.call("PUT", "/environments/global", { name: "Global", variables });
  const runScript = async (preRequestScript: string) => {
    const { id } = await dashbot.createRequest({ preRequestScript });
    await dashbot.call("POST", `/requests/${id}/send`);
  };
  const stored = async () => {
    const global = await dashbot.call<Environment>("GET", "/environments/global");
    return global.variables.map(({ name, value }) => `${name}=${value}`);
  };
  await app.open();
  await app.button("Environments").click();
  await interruptSave(
    page,
    () => app.field("Variable 3 value").pressSequentially("mine"),
    () => runScript('ad.environment.unset("gone"); ad.environment.set("token", "new")'),
  );
  await expect(app.field("Variable 1 value")).toHaveValue("new");
  await page.keyboard.type("!");
  await expect.poll(stored).toEqual(["token=new", "host=mine!"]);

  await test.step("the spare row stays the spare row", async () => {
    await app.field("Variable 3 name").focus();
    await runScript('ad.environment.set("added", "1")');
    await expect(app.field("Variable 4 name")).toBeFocused();
  });

  await test.step("a clash waits for the user, and costs no other row", async () => {
    await interruptSave(
      page,
      () => app.field("Variable 1 value").fill("typed"),
      async () => {
        await app.field("Variable 2 value").fill("kept");
        await runScript('ad.environment.set("token", "scripted")');
      },
    );
    await expect(app.dialog.getByRole("alert")).toContainText("The variables changed elsewhere");
    await expect(app.field("Variable 1 value")).toHaveValue("typed");
    await app.button("Use theirs").click();
    await expect.poll(stored).toEqual(["token=scripted", "host=kept", "added=1"]);
  });
});

test("typing into an environment that is deleted elsewhere can be saved", async ({ page, app, dashbot }) => {
  const { id } = await dashbot.call<Environment>("POST", "/environments", { name: "Staging" });
  await app.open();
  await app.button("Environments").click();
  await app.button("Staging").click();
  await interruptSave(
    page,
    () => app.field("Variable 1 name").fill("typed"),
    () => dashbot.call("DELETE", `/environments/${id}`),
  );
  await app.button("Save as new").click();
  await app.button("Staging").click();
  await app.button("Duplicate environment").click();
  await expect(app.field("Environment name")).toHaveValue("Staging copy");
  await expect(app.field("Variable 1 name")).toHaveValue("typed");
});
