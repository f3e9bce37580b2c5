import { API_TOKEN, MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { addHeader, MODEL } from "./support/ollama";

function addTest(name: string, status: number): object {
  const value = `ad.test("${name}", () => {\n  ad.expect(ad.response.status).to.equal(${status});\n});`;
  return { action: "add_test", target: "test", value };
}

test("a fix shows its rounds as they happen", async ({ app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/orders` });
  await app.send("400");
  await app.startTask("Fix");
  const steps = app.unfinishedReply.getByRole("listitem");
  (await ollama.nextCall()).finish("Perhaps the first version.", [addHeader("X-Api-Version", "1")]);
  const second = await ollama.nextCall();
  await expect(steps.last()).toContainText("asking the model");
  await expect(steps).toContainText(["X-Api-Version", "The copy got 400"]);

  second.finish("It wants version 2.", [addHeader("X-Api-Version", "2")]);
  await expect(app.replies).toContainText(/Fixed on a copy.*It wants version 2/s);
  await expect(app.card("X-Api-Version")).toContainText("Verified");
  await expect(app.unfinishedReply).toBeHidden();
});

test("edits are tried alone or together, and say who made them", async ({ page, app, api, ollama }) => {
  const headers = [{ name: "Authorization", value: `Bearer ${API_TOKEN}`, enabled: false }];
  await page.emulateMedia({ colorScheme: "dark" });
  await app.openRequest({ url: `${api.url}/private`, headers });
  await app.send("401");
  await app.startTask("Debug");
  (await ollama.nextCall()).finish("The token is not sent.", [addHeader("X-Trace", "1")]);
  await expect(app.replies).toContainText(MODEL);
  await expect(app.replies.getByRole("listitem").filter({ hasText: "Authorization" }).first()).toBeVisible();
  await expect(app.card("Authorization")).toContainText("Built-in");
  await expect(app.card("X-Trace")).not.toContainText("Built-in");

  await app.button("Try", app.card("X-Trace")).click();
  await expect(app.card("X-Trace")).toContainText(/Failed 401.* → 401/);
  await app.button("Try all").click();
  await expect(app.card("X-Trace")).toContainText("Verified");
  await expectNoViolations(page);
  await app.button("Show response").click();
  await expect(app.dialog.getByLabel("Response body")).toContainText("Lamp");
  await expectNoViolations(page);
});

test("a model adds to the built-in explanation, tests, cases and documentation", async ({ app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/private`, auth: { type: "bearer", token: API_TOKEN } });
  await app.send("200");
  const cases = [{ name: "With a colour", curl: `curl ${api.url}/private?colour=red`, expectStatus: 200 }];
  const additions = {
    Explain: [],
    Tests: [addTest("Is fine", 200)],
    Cases: [{ action: "run_cases", target: "test", value: cases }],
    Docs: [],
  };
  for (const [task, actions] of Object.entries(additions)) {
    await app.startTask(task);
    (await ollama.nextCall()).finish(`Words for ${task}.`, actions);
    await expect(app.replies.last()).toContainText(`Words for ${task}.`);
  }
  await expect(app.card("Test: Content-Type")).toContainText(/Built-in.*Verified/s);
  await expect(app.card("cases")).toContainText(/No credentials.*With a colour/s);
  await app.button("Enlarge", app.card("Documentation")).click();
  await expect(app.dialog.getByRole("figure")).toContainText("tags");
});

test("adding all tests leaves out one that fails", async ({ app, api, ollama, dashbot }) => {
  const { id } = await app.openRequest({ url: api.url });
  await app.send("200");
  await app.ask("Hello there");
  (await ollama.nextCall()).finish("Tests.", [addTest("One", 200), addTest("Created", 201), addTest("Two", 200)]);
  await expect(app.card("Test: Created")).toContainText(/Failed .*201/);
  await app.button("Add the other 2").click();
  await expect(app.card("Test: Two")).toContainText("Applied");
  const { postResponseScript } = await dashbot.readRequest(id);
  expect(postResponseScript).toMatch(/One.*Two/s);
  expect(postResponseScript).not.toContain("Created");
});

test("a model's code, cases and documentation stay text, and fit a phone", async ({ page, app, api, ollama }) => {
  await app.openRequest({ url: `${api.url}/orders` });
  await page.setViewportSize({ width: 390, height: 800 });
  await app.button("Dashbot").click();
  await app.ask("Write this request in Elixir");
  const cases = [
    { name: MARKUP, curl: `curl ${api.url}/orders?long=${"x".repeat(200)}`, expectStatus: 400 },
    { name: "Too hopeful", curl: `curl ${api.url}/orders?all`, expectStatus: 200 },
  ];
  (await ollama.nextCall()).finish(`\`\`\`js\nconst page = '${MARKUP}';\n\`\`\``, [
    { action: "code", target: "codegen", field: "elixir", value: `IO.puts(~s(${MARKUP}))` },
    { action: "run_cases", target: "test", value: cases },
    { action: "download_doc", target: "doc", field: "run.bat", value: `# ${MARKUP}\n\n![x](https://example.com/x)` },
  ]);
  await expect(app.replies.locator(".hljs-string").first()).toHaveText(`'${MARKUP}'`);
  await expect(app.card("Code")).toContainText("Unchecked");
  await expect(app.card("Code")).toContainText(MARKUP);
  await expect(app.button("Copy with credentials")).toBeHidden();
  expect((await app.download(app.card("Documentation"))).name).toMatch(/\.md$/);

  await app.button("Run all").click();
  await app
    .card("2 cases")
    .getByRole("button", { name: `Passed ${MARKUP}` })
    .click();
  await expect(app.card("2 cases").getByRole("listitem").last()).toContainText(/Expected 200.*400.*Show response/);
  await expect(app.button("Apply all")).toBeHidden();
  await expect(app.panel.locator("img, b")).toHaveCount(0);
  const thread = app.panel.getByRole("log");
  expect(await thread.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await expectNoViolations(page, "aside");
});

test("a reply that is taller than the panel is shown from its start", async ({ app, api, ollama }) => {
  await app.openRequest({ url: api.url });
  await app.ask("Hello there");
  const headers = Array.from({ length: 8 }, (_, index) => addHeader(`X-${index}`, "1"));
  (await ollama.nextCall()).finish("Read this first.", headers);
  await expect(app.button("Apply all")).toBeVisible();
  await expect(app.button("Apply all")).not.toBeInViewport();
  await expect(app.questions).not.toBeInViewport();
  await expect(app.replies.getByText("Read this first.")).toBeInViewport();
});
