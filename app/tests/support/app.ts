import { readFile } from "node:fs/promises";
import { expect, type FileChooser, type Locator, type Page } from "@playwright/test";
import type { ApiRequest } from "../../src/api/types";
import type { Dashbot } from "./dashbot";

/** The page's parts, found by the names that a user or a screen reader knows them by. */
export class App {
  readonly list: Locator;
  readonly editor: Locator;
  readonly response: Locator;
  readonly panel: Locator;
  readonly url: Locator;
  readonly dialog: Locator;
  readonly token: Locator;
  readonly quickActions: Locator;
  readonly questions: Locator;
  readonly replies: Locator;
  readonly unfinishedReply: Locator;
  readonly #page: Page;
  readonly #dashbot: Dashbot;

  constructor(page: Page, dashbot: Dashbot) {
    this.#page = page;
    this.#dashbot = dashbot;
    this.list = page.getByRole("navigation", { name: "Requests" });
    this.editor = page.getByRole("region", { name: "Request", exact: true });
    this.response = page.getByRole("region", { name: "Response" });
    this.panel = page.getByRole("complementary", { name: "Dashbot" });
    this.url = this.field("URL");
    this.dialog = page.getByRole("dialog");
    this.token = page.getByRole("region", { name: "OAuth 2 token" });
    this.quickActions = this.panel.getByRole("group", { name: "Quick actions" });
    this.questions = this.panel.getByRole("article", { name: "Your message" });
    this.replies = this.panel.getByRole("article", { name: "Dashbot's reply" });
    this.unfinishedReply = this.panel.getByRole("article", { name: "Unfinished reply" });
  }

  field(label: string): Locator {
    return this.#page.getByLabel(label, { exact: true });
  }

  button(name: string, within: Locator | Page = this.#page): Locator {
    return within.getByRole("button", { name, exact: true });
  }

  card(title: string): Locator {
    return this.panel.getByRole("group", { name: title });
  }

  async open(): Promise<void> {
    await this.#page.goto(this.#dashbot.link.href);
  }

  /** Stores a request and opens the app at it. */
  async openRequest(fields: Partial<ApiRequest>): Promise<ApiRequest> {
    const request = await this.#dashbot.createRequest(fields);
    await this.#page.goto(`${this.#dashbot.link.href}#request=${request.id}`);
    await expect(this.url).toHaveValue(request.url);
    return request;
  }

  async showTab(name: string, within: Locator = this.editor): Promise<void> {
    await within.getByRole("tab", { name }).click();
  }

  async choose(menu: string, item: string): Promise<void> {
    await this.button(menu).click();
    await this.#page.getByRole("menuitem", { name: item }).click();
  }

  /** Takes back the change whose notification has the text. */
  async undo(text: string): Promise<void> {
    await this.button("Undo", this.#page.locator(".toast", { hasText: text })).click();
  }

  async chooseFile(button: string, file: Parameters<FileChooser["setFiles"]>[0]): Promise<void> {
    const [chooser] = await Promise.all([this.#page.waitForEvent("filechooser"), this.button(button).click()]);
    await chooser.setFiles(file);
  }

  /** Sends the selected request, and waits for the summary of its exchange. */
  async send(summary: string): Promise<void> {
    await Promise.all([this.#page.waitForResponse("**/send"), this.button("Send").click()]);
    await expect(this.response.getByRole("status")).toContainText(summary);
  }

  /** Presses one of the panel's quick actions. */
  async startTask(name: string): Promise<void> {
    await this.button(name, this.quickActions).click();
  }

  clipboard(): Promise<string> {
    return this.#page.evaluate(() => navigator.clipboard.readText());
  }

  async download(within: Locator): Promise<{ name: string; text: string }> {
    const [file] = await Promise.all([this.#page.waitForEvent("download"), this.button("Download", within).click()]);
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
  }

  async ask(text: string): Promise<void> {
    await this.field("Message to Dashbot").fill(text);
    await this.button("Ask").click();
  }
}
