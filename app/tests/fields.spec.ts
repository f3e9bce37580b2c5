import { formatJson } from "../src/editor/formatJson";
import { rowsOfText, textOfRows } from "../src/editor/rowsText";
import { MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

test("variables are marked, completed, explained and defined where they are used", async ({
  page,
  app,
  api,
  dashbot,
}) => {
  const variables = [
    { name: "host", value: api.url },
    { name: "token", value: "hidden-credential", secret: true },
    { name: "signed", value: `${MARKUP} {{token}}` },
  ];
  await dashbot.call("PUT", "/environments/global", { name: "Global", variables });
  await app.openRequest({ method: "POST", body: { type: "text", text: "{{signed}} " } });
  const mark = (name: string) => app.editor.locator(`[data-variable="${name}"]`);
  const card = page.getByRole("tooltip");
  await expect(mark("signed")).toHaveAttribute("data-status", "set");

  await test.step("complete in the URL, within the field's own undo history", async () => {
    await app.url.pressSequentially("{{ho");
    await expectNoViolations(page, ".url-bar");
    await page.keyboard.press("Enter");
    await expect(app.url).toHaveValue("{{host}}");
    await page.keyboard.press("ControlOrMeta+z");
    await expect(app.url).toHaveValue("{{ho");
    await page.keyboard.press("ControlOrMeta+Shift+z");
    await page.keyboard.press("End");
  });

  await test.step("define an unknown one by keyboard", async () => {
    await page.keyboard.type("/{{tenant}}");
    await expect(mark("tenant")).toHaveAttribute("data-status", "unknown");
    await page.keyboard.press("ArrowLeft");
    await expect(app.url).toHaveAccessibleDescription(/Not defined/);
    await page.keyboard.press("Alt+Enter");
    await page.keyboard.type("north");
    await page.keyboard.press("Enter");
    await expect(mark("tenant")).toHaveAttribute("data-status", "set");
    await expect(app.url).toBeFocused();
  });

  await test.step("the body completes dynamic ones, and no card shows a secret", async () => {
    await app.field("Request body").press("End");
    await page.keyboard.type("{{$isoT");
    await page.getByRole("option", { name: "$isoTimestamp" }).click();
    await mark("signed").hover();
    await expect(card).toContainText(`Global${MARKUP} ••••••••`);
  });

  await test.step("a secret field shows a variable, and hides anything else", async () => {
    await app.showTab("Auth");
    await app.field("Auth type").selectOption("bearer");
    await app.field("Token").pressSequentially("{{tok");
    await expect(page.getByRole("listbox")).not.toContainText("hidden-credential");
    await page.keyboard.press("Tab");
    await expect(mark("token")).toBeVisible();
    await page.keyboard.type("-2");
    await expect(app.field("Token")).toHaveAttribute("type", "password");
    await expect(mark("token")).toBeHidden();
  });

  await app.send("200 OK");
  expect(api.received).toMatchObject([
    { url: "/north", headers: { authorization: "Bearer hidden-credential-2" }, body: expect.stringMatching(/Z$/) },
  ]);
});

test("cURL pasted into the URL is imported with its warnings, or becomes a new request", async ({
  page,
  app,
  api,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const paste = async (text: string) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await app.url.press("ControlOrMeta+v");
  };
  await app.openRequest({ name: "Mine", url: "/before" });
  await paste(`curl -X PUT ${api.url}/pasted \\\n  -d '${MARKUP}' --no-such-flag`);
  await expect(app.field("Warnings")).toContainText("--no-such-flag");
  await app.send("200 OK");
  expect(api.received).toMatchObject([{ method: "PUT", url: "/pasted", body: MARKUP }]);

  await app.button("As a new request").click();
  await expect(app.editor.getByRole("alert")).toContainText("as 1 new request");
  await app.button("Undo").click();
  await expect(app.url).toHaveValue("/before");

  await paste(`curl ${api.url}/one\ncurl ${api.url}/two`);
  await expect(app.list.getByRole("link")).toHaveCount(3);
});

test("the editor follows the URL, offers headers, edits rows as text and fits a phone", async ({
  page,
  app,
  dashbot,
}) => {
  const { id } = await app.openRequest({
    url: "/teams/{team}",
    pathParams: [{ name: "team", value: "7", enabled: true }],
    body: { type: "multipart", parts: [] },
    auth: { type: "inherit" },
  });
  await app.showTab("Params");
  await app.url.fill("/teams/{id}");
  await app.url.fill("/teams/{id");
  await expect(app.field("Path parameter 1 value")).toBeHidden();
  await app.url.fill("/teams/{id}");

  await app.field("Method").selectOption("Other…");
  await page.keyboard.type("PUR GE");
  await page.keyboard.press("Enter");
  await expect(app.field("Method")).toBeFocused();
  await app.button("Edit description").click();
  await page.keyboard.type("Notes");

  await app.showTab("Headers");
  await app.field("Header 1 name").pressSequentially("c");
  await page.keyboard.press("Tab");
  await expect(app.field("Header 1 value")).toBeFocused();
  await app.field("Header 1 name").fill("content-t");
  await page.getByRole("option", { name: "Content-Type" }).click();
  for (const key of ["Tab", "ArrowDown", "ArrowDown", "Enter"]) {
    await page.keyboard.press(key);
  }
  await app.button("Edit as text").click();
  await app.field("Headers as text").press("End");
  await page.keyboard.type("\n# X-Off: a:b");
  await expect
    .poll(() => dashbot.readRequest(id))
    .toMatchObject({
      method: "PURGE",
      description: "Notes",
      pathParams: [{ name: "id", value: "7" }],
      headers: [
        { name: "Content-Type", value: "application/json", enabled: true },
        { name: "X-Off", value: "a:b", enabled: false },
      ],
    });

  await page.setViewportSize({ width: 390, height: 800 });
  await expect(app.editor.getByRole("tab", { name: "Settings" })).toBeInViewport({ ratio: 1 });
});

test("rows come back from text as they were", () => {
  const texts = ["", "a", " a ", "a:b", "#a", '"a"', '" a"', '"a":"b"', '"', "a\r\nb", '"\\u0061"', "{{a}}"];
  const rows = texts.flatMap((name) => texts.map((value, index) => ({ name, value, enabled: index % 2 === 0 })));
  expect(rowsOfText(textOfRows(rows))).toEqual(rows);
  expect(rowsOfText('If-Match: "abc"')).toEqual([{ name: "If-Match", value: '"abc"', enabled: true }]);
});

test("formatting JSON keeps variables and big numbers", () => {
  expect(formatJson('{{{k}}:[-{{ n }}.5,"{{s}}",12345678901234567890.0],"o":{"x":{{$uuid}}}}')).toBe(
    '{\n  {{k}}: [\n    -{{ n }}.5,\n    "{{s}}",\n    12345678901234567890.0\n  ],\n  "o": {\n    "x": {{$uuid}}\n  }\n}',
  );
  expect(formatJson('{"a": {{b}} 1}')).toBeNull();
});
