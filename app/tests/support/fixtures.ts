import { test as base, expect } from "@playwright/test";
import { type Api, startApi } from "./api";
import { App } from "./app";
import { Dashbot } from "./dashbot";
import { MODEL, type Ollama, startOllama } from "./ollama";

/** What Chromium itself logs about an error status or a server that is down, both of which tests bring about. */
const NETWORK_NOTICE = /^(Failed to load resource|WebSocket connection to)/;

interface TestFixtures {
  api: Api;
  app: App;
}

interface WorkerFixtures {
  /** `openai` has neither URL nor key, so it calls nothing until a test gives it a URL. */
  provider: "ollama" | "openai" | "none";
  ollama: Ollama;
  dashbot: Dashbot;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  provider: ["ollama", { option: true, scope: "worker" }],

  ollama: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const ollama = await startOllama();
      await use(ollama);
      ollama.close();
    },
    { scope: "worker" },
  ],

  dashbot: [
    async ({ provider, ollama }, use) => {
      const model = provider === "ollama" && { DASHBOT_MODEL: MODEL, DASHBOT_MODEL_URL: ollama.url };
      const dashbot = new Dashbot({ DASHBOT_PROVIDER: provider, ...model });
      try {
        await dashbot.start();
        await use(dashbot);
      } finally {
        await dashbot.dispose();
      }
    },
    { scope: "worker" },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  api: async ({}, use) => {
    const api = await startApi();
    await use(api);
    api.close();
  },

  /** Fails any test whose page throws, logs an error (as a CSP violation does) or calls another host. */
  app: async ({ page, dashbot }, use) => {
    await dashbot.emptyWorkspace();
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !NETWORK_NOTICE.test(message.text())) {
        faults.push(message.text());
      }
    });
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== dashbot.link.origin) {
        faults.push(`Called ${request.url()}`);
      }
    });
    await use(new App(page, dashbot));
    expect(faults).toEqual([]);
  },
});

export { expect };
