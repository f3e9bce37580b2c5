import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { answerJson, listen } from "./support/loopback";

const KEY = "sk-for-this-server";
const MODEL = "<b>bold</b>-7b";

test.use({ provider: "openai" });

test("a model is listed, tested and saved, and its key stays with its URL", async ({ page, app }) => {
  const keys: (string | undefined)[] = [];
  const server = await listen(({ url, headers }, _body, response) => {
    keys.push(headers.authorization);
    if (headers.authorization !== `Bearer ${KEY}`) {
      answerJson(response, 401, { error: { message: "Who are you?" } });
    } else if (url === "/v1/models") {
      answerJson(response, 200, { data: [{ id: MODEL }, { id: "other" }] });
    } else {
      const chunk = { choices: [{ index: 0, delta: { content: '{"ok": true}' }, finish_reason: "stop" }] };
      response.writeHead(200, { "Content-Type": "text/event-stream" });
      response.end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
    }
  });
  try {
    await app.open();
    await app.button("Set up a model").click();
    await expect(app.field("Provider")).toBeDisabled();
    await expect(app.field("Provider")).toHaveAccessibleDescription(/Fixed by DASHBOT_PROVIDER/);
    await app.field("Server URL").fill(`${server.url}/v1`);
    await app.field("API key").fill(KEY);
    expect(keys).toEqual([]);

    await app.button("List models").click();
    await app.dialog.getByRole("radio", { name: MODEL }).check();
    await app.button("Test connection").click();
    await expect(app.dialog.getByRole("status")).toContainText(`${MODEL} at ${server.url}/v1 answered in`);
    await expectNoViolations(page, '[role="dialog"]');
    await app.button("Save").click();

    await app.button(MODEL, app.panel).click();
    await expect(app.field("API key")).toHaveValue("");
    await expect(app.dialog).toContainText("A key is saved");
    await app.field("Server URL").fill(`${server.url}/elsewhere/v1`);
    await expect(app.dialog).toContainText("is not sent to this one");
    await app.button("Test connection").click();
    await expect(app.dialog.getByRole("status")).toContainText(/Failed after .* the key/);
    expect(keys).toEqual([`Bearer ${KEY}`, `Bearer ${KEY}`, undefined]);
  } finally {
    server.close();
  }
});
