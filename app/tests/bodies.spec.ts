import type { ServerResponse } from "node:http";
import { MARKUP } from "./support/api";
import { expectNoViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

const answer =
  (type: string, body: string | Buffer, headers = {}) =>
  (response: ServerResponse) =>
    response.writeHead(200, { "Content-Type": type, ...headers }).end(body);

test("a body is indented, folded and searched, and headers are filtered", async ({ page, app, api }) => {
  const xml = '<?xml version="1.0"?><a><b id="1>2"><c>needle &amp; x</c></b><b><c>Needle</c><d/></b></a>';
  await app.openRequest({ url: api.serve("/xml", answer("application/xml", xml, { "X-Note": MARKUP })) });
  await app.send("200 OK");
  const lines = app.field("Response body").locator(".cm-line");
  await expect(lines).toHaveCount(10);
  expect(await lines.nth(3).textContent()).toBe("    <c>needle &amp; x</c>");
  await app.button("Fold or unfold all").click();
  await expect(lines).toHaveText(['<?xml version="1.0"?>', "<a>", '<b id="1>2">…</b>', "<b>…</b>", "</a>"]);

  await app.field("Response body").press("Control+f");
  await page.keyboard.type("needle");
  await expect(app.response).toContainText("1 of 2");
  await page.keyboard.press("Enter");
  await expect(app.response.locator(".match-current")).toHaveText("Needle");

  await app.showTab("Headers", app.response);
  await app.field("Filter headers").fill("bold");
  await expect(app.response.getByRole("row")).toHaveText([`X-Note${MARKUP}`]);
});

test("a 10 MB body is shown to its end, by its charset", async ({ context, app, api }) => {
  const json = `[${'{"id":12345678901234567890,"id":"\\u00e9"},'.repeat(250_000)}"café at the end"]`;
  const type = "application/json; charset=iso-8859-1";
  await app.openRequest({ url: api.serve("/big", answer(type, Buffer.from(json, "latin1"))) });
  await app.send("10.0 MiB");
  await expect(app.field("Response body")).toContainText('"id": 12345678901234567890,    "id": "\\u00e9"');
  await app.field("Find in body").fill("café at");
  await expect(app.response.locator(".match-current")).toBeInViewport();
  await app.button("Raw").click();
  await expect(app.field("Response body")).toContainText('},"café at the end"]');
  await app.button("Wrap lines").click();
  await app.button("Wrap lines").click();
  // The line is shown in rows of 4,000 characters, and this text spans the end of the first.
  await app.field("Find in body").fill(json.slice(0, 4010));
  await expect(app.response).toContainText("1 of 1");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.field("Response body").press("Control+c");
  expect(await app.clipboard()).toBe(json.slice(0, 4010));
});

test("images are shown, other bytes in hex, and a download is named", async ({ page, app, api }) => {
  await app.openRequest({ url: api.serve("/avatar", answer("image/png", Buffer.from(PIXEL, "base64"))) });
  await app.send("200 OK");
  await expect(app.response).toContainText("1 × 1");
  const downloadName = async () => {
    const [file] = await Promise.all([page.waitForEvent("download"), app.button("Download body").click()]);
    return file.suggestedFilename();
  };
  expect(await downloadName()).toBe("avatar.png");

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><script>fetch("${api.url}/ran")</script></svg>`;
  await app.url.fill(api.serve("/logo", answer("image/svg+xml", svg)));
  await app.send("200 OK");
  await expect(app.response).toContainText("30 × 20");

  const disposition = { "Content-Disposition": "attachment; filename*=UTF-8''..%2Fa%20report.pdf" };
  await app.url.fill(api.serve("/file", answer("application/pdf", "%PDF-1.7", disposition)));
  await app.send("200 OK");
  await expect(app.field("Bytes in hexadecimal")).toContainText("25 50 44 46");
  expect(await downloadName()).toBe("a report.pdf");
  expect(api.received.map(({ url }) => url)).toEqual(["/avatar", "/logo", "/file"]);
});

test("a page's preview is styled, and runs, submits, follows and loads nothing", async ({ page, app, api }) => {
  const html = `<!doctype html><meta http-equiv="refresh" content="0;url=${api.url}/refresh">
    <link rel="stylesheet" href="${api.url}/css"><style>h1 { color: rgb(1, 2, 3) }</style>
    <h1 style="margin-left: 7px">Hello</h1><script>document.body.append("ran")</script>${MARKUP}
    <iframe src="${api.url}/frame"></iframe><a href="${api.url}/link">Away</a>
    <form action="${api.url}/form"><button>Submit</button></form>`;
  await app.openRequest({ url: api.serve("/page", answer("text/html", html)) });
  await app.send("200 OK");
  await app.button("Preview").click();
  await expect(page.locator("iframe")).toHaveAttribute("sandbox", "");
  const frame = page.frameLocator("iframe");
  await frame.getByText("Away").click();
  await frame.getByText("Submit").click();
  await expect(frame.getByRole("heading")).toHaveCSS("color", "rgb(1, 2, 3)");
  await expect(frame.getByRole("heading")).toHaveCSS("margin-left", "7px");
  await expect(frame.locator("body")).not.toContainText("ran");
  expect(api.received).toMatchObject([{ url: "/page" }]);
});

test("events are listed as they come, the list follows them, and Stop keeps them", async ({ page, app, api }) => {
  let stream: ServerResponse | undefined;
  const url = api.serve("/events", (response) => {
    stream = response.writeHead(200, { "Content-Type": "text/event-stream" });
    stream.write(`event: greeting\r\nid: 7\r\ndata: ${MARKUP}\r\n\r\ndata: ha`);
  });
  await app.openRequest({ url, postResponseScript: "console.log(1);" });
  await app.url.press("Enter");
  const events = app.field("Events").getByRole("listitem");
  await expect(events).toHaveText([`1greeting${MARKUP}id 7`]);
  await expect(app.response.getByRole("status")).toContainText("200 OK");
  await expectNoViolations(page, ".response");

  stream?.write(`lf\n\n${"data: more\n\n".repeat(200)}data: last\n\n`);
  await expect(events.filter({ hasText: "203last" })).toBeInViewport();
  await app.button("Stop stream").click();
  await expect(app.response).toContainText("What came is kept");
  await expect(app.response).toContainText("203 events");
  await app.field("Filter events").fill("half");
  await expect(events).toHaveText(["2half"]);
});
