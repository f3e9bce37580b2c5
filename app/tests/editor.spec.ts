import { expect, test } from "./support/fixtures";

test("what is typed is sent at once, and saved", async ({ page, app, api }) => {
  await app.open();
  await app.button("New request").click();
  await app.url.fill(`${api.url}/teams/{team}`);
  await app.field("Method").selectOption("PUT");
  await app.field("Path parameter 1 value").fill("a b");
  await app.field("Parameter 1 name").pressSequentially("limit");
  await app.field("Parameter 1 value").fill("5");
  await app.showTab("Headers");
  await app.field("Header 1 name").fill("X-Off");
  await app.field("Header 1 enabled").uncheck();
  await app.showTab("Auth");
  await app.field("Auth type").selectOption("Basic");
  await app.field("User name").fill("user");
  await app.field("Password").fill("open sesame");
  await app.showTab("Body");
  await app.field("Body type").selectOption("Text");
  await app.field("Request body").pressSequentially('{"a":1}');
  await page.keyboard.press("ControlOrMeta+Enter");

  await expect(app.response.getByRole("status")).toContainText("200 OK");
  expect(api.received).toMatchObject([
    {
      method: "PUT",
      url: "/teams/a%20b?limit=5",
      headers: { authorization: `Basic ${btoa("user:open sesame")}` },
      body: '{"a":1}',
    },
  ]);
  expect(api.received[0]?.headers).not.toHaveProperty("x-off");
  await page.reload();
  await expect(app.field("Request body")).toHaveText('{"a":1}');
});

test("every type of body is sent, and survives a look at another", async ({ app, api }) => {
  const file = { name: "notes & more.txt", mimeType: "text/plain", buffer: Buffer.from("from a file") };
  const sentBody = async () => {
    await app.send("200 OK");
    return api.received.at(-1)?.body ?? "";
  };
  await app.openRequest({ method: "POST", url: api.url, body: { type: "text", text: "one\r\ntwo" } });

  await app.field("Body type").selectOption("Form");
  await app.field("Field 1 name").fill("a");
  await app.field("Field 1 value").fill("1&\n2");
  expect(await sentBody()).toBe("a=1%26%0A2");

  await app.field("Body type").selectOption("Multipart");
  await app.field("Part 1 name").fill("upload");
  await app.field("Part 1 file").setInputFiles(file);
  await expect(app.button(file.name)).toBeVisible();
  expect(await sentBody()).toMatch(/name="upload"; filename="notes & more.txt".*from a file/s);

  await app.field("Body type").selectOption("File");
  await app.field("Body file").setInputFiles(file);
  await expect(app.button(file.name)).toBeVisible();
  expect(await sentBody()).toBe("from a file");

  await app.field("Body type").selectOption("GraphQL");
  await app.field("GraphQL query").fill("{ me }");
  await app.field("GraphQL variables").fill('{"id":1}');
  expect(JSON.parse(await sentBody())).toEqual({ query: "{ me }", variables: { id: 1 } });

  await app.field("Body type").selectOption("Text");
  await app.field("Request body").press("ControlOrMeta+End");
  await app.field("Request body").press("!");
  expect(await sentBody()).toBe("one\r\ntwo!");
});

test("requests are renamed, filtered, deleted and brought back", async ({ page, app, api, dashbot }) => {
  await dashbot.createRequest({ name: "List users", url: `${api.url}/users` });
  const { id } = await app.openRequest({ name: "Orders", url: `${api.url}/orders` });
  const links = app.list.getByRole("link");

  await app.choose("Actions for Orders", "Rename");
  await expect(app.field("New name")).toBeFocused();
  await page.keyboard.type("Open orders");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await dashbot.readRequest(id)).name).toBe("Open orders");

  await app.choose("Actions for Open orders", "Rename");
  await app.field("New name").fill("Abandoned");
  await page.keyboard.press("Escape");

  await app.field("Filter requests").fill("get USERS");
  await expect(links).toHaveText([/List users/]);
  await app.field("Filter requests").clear();

  await app.choose("Actions for Open orders", "Delete");
  await expect(links).toHaveText([/List users/]);
  await app.undo("Deleted");
  await expect(links).toHaveText([/List users/, /Open orders/]);
  await app.field("Request name").fill("Back again");
  await expect.poll(async () => (await dashbot.readRequest(id)).name).toBe("Back again");
});

test("the active environment fills in variables, and its secrets are masked", async ({ page, app, api }) => {
  await app.openRequest({ url: "{{host}}/items", auth: { type: "bearer", token: "{{token}}" } });
  await app.button("Environments").click();
  await app.button("Add environment").click();
  await app.field("Environment name").fill("Staging");
  await app.field("Variable 1 name").fill("host");
  await app.field("Variable 1 value").fill(api.url);
  await app.field("Variable 2 name").fill("token");
  await app.field("Secret").nth(1).check();
  await app.field("Variable 2 value").fill("staging-credential");
  await expect(app.field("Variable 2 value")).toHaveAttribute("type", "password");

  await app.button("Delete environment").click();
  await expect(app.button("Staging")).toBeHidden();
  await app.button("Undo").click();
  await expect(app.button("Staging")).toBeVisible();
  await page.keyboard.press("Escape");

  await app.send("Unknown variable");
  await app.field("Active environment").selectOption("Staging");
  await app.send("200 OK");
  expect(api.received).toMatchObject([{ url: "/items", headers: { authorization: "Bearer staging-credential" } }]);
  await app.showTab("Sent", app.response);
  await expect(app.response).toContainText(`${api.url}/items`);
  await expect(app.response).not.toContainText("staging-credential");
});
