import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixtures";
import { addHeader } from "./support/ollama";
import { fileOf, operation, specOf } from "./support/specs";

test("Stop closes the model's connection and stores no reply", async ({ page, app, api, ollama }) => {
  await app.openRequest({ url: api.url });
  await app.ask("Tell me a story");
  const call = await ollama.nextCall();
  call.write("Once upon a time");
  await expect(app.unfinishedReply).toContainText("Once upon a time");

  await app.button("Stop").click();
  await call.closed;
  await expect(app.unfinishedReply).toContainText("Stopped.");

  const box = page.getByRole("textbox", { name: "Message to Dashbot" });
  await box.fill("Not <b>sent</b> yet");
  await page.reload();
  await expect(box).toHaveValue("Not <b>sent</b> yet");
  await expect(app.panel).toContainText("Tell me a story");
  await expect(app.replies).toHaveCount(0);
});

test("a reply lands in the thread that asked", async ({ app, api, ollama, dashbot }) => {
  await dashbot.createRequest({ name: "Other", url: api.url });
  await app.openRequest({ name: "Asker", url: api.url });
  await app.ask("Hello there");
  const call = await ollama.nextCall();

  await app.list.getByRole("link", { name: "Other" }).click();
  call.finish("For the asker.");
  await app.ask("Hello again");
  (await ollama.nextCall()).finish("For the other.");
  await expect(app.replies).toHaveText([/For the other/]);

  await app.list.getByRole("link", { name: "Asker" }).click();
  await expect(app.replies).toHaveText([/For the asker/]);
});

test("Apply all is one change, and what can't be applied says so", async ({ app, api, ollama, dashbot }) => {
  const { id } = await app.openRequest({ url: api.url });
  await app.ask("Hello there");
  (await ollama.nextCall()).finish("Some ideas.", [
    addHeader("X-One", "1"),
    addHeader("X-Two", "2"),
    { action: "other", target: "httpRequestModel", value: "Read the API's changelog." },
    { action: "launch_rocket", target: "httpRequestModel", value: "now" },
  ]);
  await expect(app.card("Suggestion")).toContainText("Read the API's changelog.");
  await expect(app.card("Suggestion").getByRole("button")).toHaveCount(0);
  await expect(app.replies).toContainText("dropped 1 suggestion");

  await app.button("Apply all").click();
  await expect(app.editor.getByRole("tab", { name: "Headers" })).toHaveText("Headers2");
  await app.button("Undo all", app.card("X-Two")).click();
  await expect(app.card("X-One")).toContainText("Undone");
  expect((await dashbot.readRequest(id)).headers).toEqual([]);
});

test("an action doesn't overwrite what was typed since", async ({ app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/old` });
  await app.ask("Hello there");
  (await ollama.nextCall()).finish("Try this.", [
    { action: "update_url", target: "httpRequestModel", value: `${api.url}/proposed` },
  ]);
  const card = app.card("Change the URL");
  await expect(card.getByRole("deletion")).toHaveText(`${api.url}/old`);

  await app.url.fill(`${api.url}/typed`);
  await app.button("Apply", card).click();
  await expect(card.getByRole("alert")).toContainText("changed");
  await expect(app.url).toHaveValue(`${api.url}/typed`);
});

test("a failing model is reported beside the built-in answer", async ({ app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/orders` });
  await app.send("400");
  await app.button("Explain").click();
  (await ollama.nextCall()).refuse(404, "model 'scripted' not found");
  await expect(app.replies).toContainText("ollama pull");
  await expect(app.replies).toContainText("Built-in");
  await expect(app.replies).toContainText("400");
});

test("code can be copied, and a thread exported and cleared", async ({ page, context, app, ollama }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.ask("Hello there");
  (await ollama.nextCall()).finish("Run:\n\n```sh\necho one\necho two\n```");
  await app.button("Copy code", app.replies).click();
  await expect(app.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("echo one\necho two");

  const download = page.waitForEvent("download");
  await app.choose("Thread actions", "Export as Markdown");
  expect(await readFile(await (await download).path(), "utf8")).toContain("echo two");

  await app.choose("Thread actions", "Clear thread");
  await app.button("Clear").click();
  await expect(app.panel.getByRole("heading", { name: "Ask Dashbot" })).toBeVisible();
});

test("a model asks for a file, and its remarks on the spec follow the buttons", async ({ app, api, ollama }) => {
  await app.openRequest({ url: api.url });
  await app.ask("Can you read my spec?");
  const wish = { action: "other", target: "attachment", value: "Attach the spec." };
  (await ollama.nextCall()).finish("Yes.", [wish]);
  const spec = specOf("Status", api.url, { "/health": { get: operation("status", "Check health") } });
  await app.chooseFile("Choose a file", fileOf("status.json", spec));
  await app.button("Ask").click();

  await expect(app.button("Import", app.card("Import Status"))).toBeVisible();
  await expect(app.button("Apply to selected")).toBeVisible();
  await expect(app.button("Apply all")).toBeHidden();
  await expect(app.button("Stop")).toBeHidden();
  (await ollama.nextCall()).finish("Start with the health check.");
  await expect(app.replies).toHaveText([/Yes/, /Import Status/, /Start with the health check/]);
});
