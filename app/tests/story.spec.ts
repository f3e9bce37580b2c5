import { expect, test } from "./support/fixtures";
import { addHeader, MODEL } from "./support/ollama";

const TOKEN = "tok_4f9c2d7e81b3a6f05c";

test("a pasted command is sent, mended, undone, and all there after a restart", async ({
  page,
  app,
  api,
  ollama,
  dashbot,
}) => {
  const card = app.card("Add header X-Api-Version");

  await test.step("paste and apply", async () => {
    await app.open();
    await expect(page.getByRole("heading", { name: "Start with what you have" })).toBeVisible();
    await app.ask(
      [
        `curl '${api.url}/orders?limit=2'`,
        "-H 'accept: application/json'",
        `-H 'authorization: Bearer ${TOKEN}'`,
        "--compressed",
      ].join(" \\\n  "),
    );
    await expect(app.replies).toContainText("Built-in");
    await expect(app.panel).not.toContainText(TOKEN);
    await expect(app.list.getByRole("link")).toHaveCount(0);
    await app.button("Create new").click();
    await expect(app.url).toHaveValue(/^\{\{BASE_URL\w*\}\}\/orders/);
  });

  await test.step("send", async () => {
    await app.send("400 Bad Request");
    await expect(app.field("Response body")).toContainText("Name a version in X-Api-Version.");
    expect(api.received).toMatchObject([{ url: "/orders?limit=2", headers: { authorization: `Bearer ${TOKEN}` } }]);
  });

  await test.step("ask, and watch the answer stream in", async () => {
    await app.ask("What does it want from me?");
    const call = await ollama.nextCall();
    expect(call.prompt).toContain("Name a version in X-Api-Version.");
    call.write("The API wants a **version**.");
    await expect(app.unfinishedReply.locator("strong")).toHaveText("version");
    call.finish(" Add the header below.", [addHeader("X-Api-Version", "2")]);
    await expect(app.replies).toContainText("The API wants a version. Add the header below.");
    await expect(app.replies).toContainText(MODEL);
    await expect(app.unfinishedReply).toBeHidden();
  });

  await test.step("apply the header and send again", async () => {
    await expect(card.getByRole("insertion")).toHaveText("X-Api-Version: 2");
    await app.button("Apply", card).click();
    await app.showTab("Headers");
    await expect(app.editor.locator("input[value='X-Api-Version']")).toBeVisible();
    await app.send("200 OK");
  });

  await test.step("undo", async () => {
    await app.button("Undo", card).click();
    await expect(card).toContainText("Undone");
    await expect(app.editor.locator("input[value='X-Api-Version']")).toBeHidden();
  });

  await test.step("restart", async () => {
    await dashbot.stop();
    await expect(page.getByText("Reconnecting…")).toBeVisible();
    await app.field("Request name").fill("Named while the server was down");
    await expect(app.editor.getByRole("alert")).toContainText("Not saved");
    await dashbot.start();
    await expect(page.getByText("Reconnecting…")).toBeHidden();
    await expect(app.editor.getByText("Saved", { exact: true })).toBeVisible();
  });

  await test.step("find everything still there", async () => {
    await page.reload();
    await expect(app.list.getByRole("link")).toHaveText([/Named while the server was down/]);
    await expect(app.response.getByRole("status")).toContainText("200 OK");
    await expect(app.panel).toContainText("What does it want from me?");
    await expect(card).toContainText("Undone");
    await app.send("400 Bad Request");
    await app.button("Global").click();
    await expect(app.card("New request")).toContainText("Applied");
  });
});
