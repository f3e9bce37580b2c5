import { MARKUP } from "./support/api";
import { expect, test } from "./support/fixtures";
import { addHeader } from "./support/ollama";

test("markup in names, responses, questions and replies stays text", async ({ page, app, api, ollama }) => {
  await app.openRequest({ name: MARKUP, url: `${api.url}/markup` });
  await expect(app.list).toContainText(MARKUP);
  await app.send("200 OK");
  await expect(app.field("Response body")).toHaveText(MARKUP);
  await app.showTab("Headers", app.response);
  await expect(app.response.getByRole("row", { name: "X-Note" })).toContainText(MARKUP);

  await app.ask(`Hello ${MARKUP}`);
  const explanation = [
    `Inline ${MARKUP}`,
    `![pixel](${api.url}/pixel.png)`,
    `[script](javascript:alert(1)) [relative](/api/v1/requests) [docs](${api.url}/docs)`,
  ];
  (await ollama.nextCall()).finish(explanation.join("\n\n"), [addHeader("X-Note", MARKUP)]);
  await expect(app.replies).toContainText(`Inline ${MARKUP}`);
  await expect(app.questions).toHaveText(`Hello ${MARKUP}`);
  await expect(app.card("X-Note")).toContainText(MARKUP);

  await expect(app.replies.getByRole("link")).toHaveText(["docs"]);
  await expect(app.replies.getByRole("link")).toHaveAttribute("rel", "noopener noreferrer");
  await expect(page.locator(":is(nav, main, aside) :is(img, b)")).toHaveCount(0);
  expect(api.received).toMatchObject([{ url: "/markup" }]);
});

test("without the token the page says where to find it, and opens once it is there", async ({
  page,
  context,
  app,
  dashbot,
}) => {
  await page.goto(dashbot.link.origin);
  await expect(page.getByRole("heading", { name: "Open Dashbot with its link" })).toBeVisible();

  await (await context.newPage()).goto(dashbot.link.href);
  await expect(app.field("Text to import")).toBeVisible();
});
