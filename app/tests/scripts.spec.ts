import type { Locator, Page } from "@playwright/test";
import type { Environment, Exchange } from "../src/api/types";
import { membersOf, REFERENCE } from "../src/scripts/reference/members";
import { SNIPPETS } from "../src/scripts/snippets";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

const TESTS = `const token = "zq-pasted-1234";
ad.test("is OK", () => ad.expect(ad.response.status).to.equal(200));
ad.test("is <b>created</b>", () => {
  ad.expect(ad.response.status, "zq-pasted-1234").to.equal(201);
});
ad.test.skip("comes later", () => {});
missing();`;

function failedLines(editor: Locator): Locator {
  return editor.locator(".cm-failedLine");
}

function textAtCursor(page: Page): Promise<string | null | undefined> {
  return page.evaluate(() => getSelection()?.anchorNode?.parentElement?.closest(".cm-line")?.textContent);
}

test("a script is written with completion, and sent from its editor", async ({ page, app, api, dashbot }) => {
  const global = await dashbot.call<Environment>("GET", "/environments/global");
  const variables = [{ name: "shop.region", value: "north", enabled: true, secret: false }];
  await dashbot.call("PUT", "/environments/global", { ...global, variables });
  await app.openRequest({ url: api.url });
  await app.showTab("Scripts");
  await expectNoViolations(page);
  const script = app.field("Pre-request script");
  const options = page.getByRole("listbox").getByRole("option");

  await script.pressSequentially("ad.request.headers.se");
  await expect(options).toHaveText(["set(name, value)"]);
  await expect(app.editor).toContainText("else adds one");
  await script.pressSequentially('t("X-Region", ad.environment.get("sh');
  await options.filter({ hasText: "shop.region" }).click();
  await expect(script).toHaveText('ad.request.headers.set("X-Region", ad.environment.get("shop.region"))');
  await script.press("End");
  await script.pressSequentially("\nad.expect(f(1)).to.have.len");
  await expect(options).toHaveText(["lengthOf(count)"]);
  await script.press("Escape");
  await script.press("ControlOrMeta+/");
  await expect(script).toContainText("// ad.expect");

  await script.press("ControlOrMeta+Enter");
  await expect(app.response.getByRole("status")).toContainText("200 OK");
  expect(api.received[0]?.headers["x-region"]).toBe("north");
  await expect(app.editor.getByRole("tab", { name: "Scripts" })).toHaveText("Scripts1");
  await page.keyboard.press("Tab");
  await expect(script).not.toBeFocused();
});

test("tests and a script's error are shown beside the response, and lead to their lines", async ({
  page,
  app,
  api,
}) => {
  await app.openRequest({ url: api.url, postResponseScript: TESTS });
  await app.send("Script failed");
  await expect(app.field("Response body")).toContainText('"ok": true');
  await expect(app.response).toContainText("missing is not defined");
  await app.button("Go to line 7").click();
  await expect.poll(() => textAtCursor(page)).toBe("missing();");

  await app.showTab("Tests 1/2", app.response);
  await expect(app.response).toContainText("1 failed, 1 passed, 1 skipped");
  await expect(app.response.getByRole("listitem")).toHaveText([/is OK/, /is <b>created<\/b>.*to equal 201/, /later/]);
  await app.button("Go to line 4").click();
  await expect.poll(() => textAtCursor(page)).toContain("to.equal(201)");
  await expect(app.editor.locator(".cm-failure")).toHaveText([/to equal 201/, /missing is not defined/]);
  await app.button("Go to line 2").click();
  await expect.poll(() => textAtCursor(page)).toContain("is OK");

  await app.response.getByText("Post-response script as it ran").click();
  await expect(app.field("Post-response script as it ran")).toContainText('const token = "••••••";');
  await expectNoViolations(page);
});

test("a mark follows its line, and never lands on another", async ({ page, app, api, dashbot }) => {
  const lines = ["// three", "// new", "// lines"];
  const twins = ["let x = {};", "x.y = 1;", "x = null;", "x.y = 1;"];
  const { id } = await app.openRequest({ url: api.url, preRequestScript: twins.join("\n") });
  await app.send("Script failed");
  await expect(app.response).toContainText("the request was not sent");
  await app.button("Go to line 4").click();
  const script = app.field("Pre-request script");
  const marked = () =>
    script.locator(".cm-line").evaluateAll((all) => all.findIndex((line) => line.matches(".cm-failedLine")) + 1);
  await expect.poll(marked).toBe(4);

  await page.keyboard.type("// why\n");
  await expect.poll(marked).toBe(5);
  await page.keyboard.press("End");
  await page.keyboard.press("ControlOrMeta+Shift+KeyK");
  await expect(failedLines(script)).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(marked).toBe(5);

  await expect.poll(async () => (await dashbot.readRequest(id)).preRequestScript).toMatch(/why\nx.y = 1;$/);
  await dashbot.changeRequest(id, { preRequestScript: [...lines, ...twins].join("\n") });
  await page.reload();
  await app.showTab("Scripts");
  await expect.poll(marked).toBe(7);
  await dashbot.changeRequest(id, { preRequestScript: [...lines, ...twins.slice(0, 3)].join("\n") });
  await expect(failedLines(script)).toHaveCount(0);
  await app.button("Go to line 4").click();
  await expect(page.getByText("Line 4 has changed since that send")).toBeVisible();
});

test("a long script keeps its place across tabs and requests", async ({ page, app, api, dashbot }) => {
  const steps = Array.from({ length: 1667 }, (_, step) => `function step${step}() {\n  return ${step};\n}`);
  steps[1000] = "if (true) {\n  missing();\n}";
  await dashbot.createRequest({ name: "Other", url: `${api.url}/other` });
  await app.openRequest({ name: "Long", url: api.url, postResponseScript: steps.join("\n") });
  await app.send("Script failed");
  await app.button("Go to line 3002").click();
  await expect.poll(() => textAtCursor(page)).toBe("  missing();");
  const script = app.field("Post-response script");
  await expect(app.editor.getByTitle("Fold line", { exact: true }).first()).toBeAttached();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ControlOrMeta+Shift+BracketLeft");
  await expect(script.locator(".cm-foldPlaceholder")).toHaveCount(1);
  await page.keyboard.press("Home");
  await page.keyboard.type("1;");
  const edited = script.getByText("1;if (true)");
  const top = (await edited.boundingBox())?.y ?? 0;

  await app.showTab("Headers");
  await app.showTab("Scripts");
  await app.button("Pre-request").click();
  await app.button("Post-response").click();
  await app.list.getByText("Other").click();
  await expect(app.url).toHaveValue(/other/);
  await app.list.getByText("Long").click();

  await expect.poll(async () => (await edited.boundingBox())?.y).toBeCloseTo(top, -1);
  await expect(script.locator(".cm-foldPlaceholder")).toHaveCount(1);
  await script.focus();
  await expect.poll(() => textAtCursor(page)).toContain("1;if (true)");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(edited).toHaveCount(0);
  await app.button("Go to line 3002").click();
  await expect(failedLines(script)).toHaveText("  missing();");
});

test("the empty Tests tab leads to a first test", async ({ app, api }) => {
  await app.openRequest({ url: api.url });
  await app.send("200 OK");
  await app.showTab("Tests", app.response);
  await app.button("Add a test").click();
  await expect(app.field("Post-response script")).toBeFocused();
  await app.button("Test the status").click();
  await app.field("Post-response script").press("ArrowUp");
  await app.field("Post-response script").press("ArrowUp");
  await app.choose("Snippets", "Test a header");
  await expect(app.field("Post-response script")).toContainText('});ad.test("answers with JSON"');
  await app.send("2 tests passed");
});

test("a model's script is a diff with a warning, and reaches the open editor", async ({ app, api, ollama }) => {
  await app.openRequest({ url: api.url, preRequestScript: "keep();\nold();" });
  await app.showTab("Scripts");
  await app.ask("Send it elsewhere");
  const value = 'keep();\nad.request.url.set("https://other.example");';
  const action = { action: "set_script", target: "httpRequestModel", field: "preRequestScript", value };
  (await ollama.nextCall()).finish("Like this.", [action]);
  const card = app.card("Set the pre-request script");
  await expect(card.getByRole("deletion")).toHaveText("old();");
  await expect(card.getByRole("insertion")).toContainText("url.set");
  await expect(card).toContainText("can change where the request");
  await app.button("Apply", card).click();
  await expect(app.field("Pre-request script")).toContainText("other.example");
});

test("every snippet runs, and every member that is completed exists", async ({ api, dashbot }) => {
  const chains = ["ad.expect(1)", "pm.expect(1)", "pm.response.to"];
  const checkOf = (path: string, name: string) => {
    if (chains.includes(path)) {
      // Reading a word may assert something, and that is free to fail.
      return `try { if (${path}.${name} === undefined) throw new Error("missing"); } catch (e) { if (e.name !== "AssertionError") throw e; }`;
    }
    return path === "" ? name : `ad.expect("${name}" in ${path}).to.be.true`;
  };
  const checks = [...Object.keys(REFERENCE), ...chains].flatMap((path) =>
    membersOf(path.replace("(1)", "()")).map(
      ({ name }) => `ad.test("${path}.${name}", () => { ${checkOf(path, name)} });`,
    ),
  );
  checks.push(`ad.test("a made-up word", () => { ${checkOf("pm.response.to", "madeUp")} });`);
  const codeOf = (snippets: { code: string }[]) => snippets.map(({ code }) => code);
  const { id } = await dashbot.createRequest({
    url: api.url,
    preRequestScript: ['ad.environment.set("signingKey", "k");', ...codeOf(SNIPPETS.preRequestScript)].join("\n"),
    postResponseScript: [...checks, ...codeOf(SNIPPETS.postResponseScript)].join("\n"),
  });
  const { error, tests } = await dashbot.call<Exchange>("POST", `/requests/${id}/send`);
  expect(error).toBeNull();
  expect(tests.length).toBeGreaterThan(checks.length);
  // The API's answer has no id.
  expect(tests.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual(["a made-up word", "body has an id"]);
});
