import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { ApiRequest, Environment, FolderSettings, Page, Token } from "../../src/api/types";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** Starts the jar as the launcher does, but never builds it. */
const LAUNCH = 'home="$0/target"; source "$0/scripts/launch.sh"; launch "$@"';
const DEVELOPER_SETTING = /^(DASHBOT|OLLAMA|OPENAI|AZURE_OPENAI|ANTHROPIC|GEMINI|GOOGLE)_|_PROXY$/i;

/** The built jar, serving a data folder of its own. */
export class Dashbot {
  readonly #data = mkdtempSync(join(tmpdir(), "dashbot-test-"));
  readonly #settings: Record<string, string>;
  #process: ChildProcess | undefined;
  /** The link that it printed. */
  link = new URL("http://127.0.0.1:0");

  constructor(settings: Record<string, string> & { DASHBOT_PROVIDER: string }) {
    this.#settings = settings;
  }

  /** Takes a free port at first, and the same one after that, so that an open page finds the server again. */
  async start(): Promise<void> {
    const inherited = Object.entries(process.env).filter(([name]) => !DEVELOPER_SETTING.test(name));
    const server = spawn("bash", ["-c", LAUNCH, ROOT, "serve", "--port", this.link.port, "--no-open"], {
      env: { ...Object.fromEntries(inherited), ...this.#settings, DASHBOT_DATA: this.#data },
      stdio: ["ignore", "pipe", "inherit"],
    });
    this.#process = server;
    for await (const line of createInterface(server.stdout)) {
      const link = /Dashbot is ready at (\S+)/.exec(line)?.[1];
      if (link) {
        this.link = new URL(link);
        server.stdout.resume();
        return;
      }
    }
    throw new Error("target/dashbot.jar ended before it was ready. Is it built?");
  }

  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
    if (this.#process?.kill(signal)) {
      await once(this.#process, "exit");
    }
  }

  async dispose(): Promise<void> {
    await this.stop();
    rmSync(this.#data, { recursive: true, force: true });
  }

  /** Calls the HTTP API as another client would. */
  async call<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(new URL(`/api/v1${path}`, this.link), {
      method,
      headers: { Authorization: `Bearer ${this.link.searchParams.get("token")}`, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) {
      throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    }
    return text === "" ? (undefined as T) : JSON.parse(text);
  }

  createRequest(fields: Partial<ApiRequest>): Promise<ApiRequest> {
    return this.call("POST", "/requests", fields);
  }

  readRequest(id: string): Promise<ApiRequest> {
    return this.call("GET", `/requests/${id}`);
  }

  async changeRequest(id: string, patch: Partial<ApiRequest>): Promise<void> {
    await this.call("PUT", `/requests/${id}`, { ...(await this.readRequest(id)), ...patch });
  }

  /** Much quicker than starting a JVM for each test. */
  async emptyWorkspace(): Promise<void> {
    for (const { id } of (await this.call<Page<ApiRequest>>("GET", "/requests")).items) {
      await this.call("DELETE", `/requests/${id}`);
    }
    await this.call("PATCH", "/settings", { activeEnvironment: null, responseBodyInPrompts: true });
    const folders = (await this.call<Page<FolderSettings>>("GET", "/folders")).items;
    for (const top of new Set(folders.map(({ path }) => path.split("/")[0] ?? ""))) {
      await this.call("DELETE", `/folders?path=${encodeURIComponent(top)}`);
    }
    for (const { id } of (await this.call<Page<Token>>("GET", "/oauth2/tokens")).items) {
      await this.call("DELETE", `/oauth2/tokens/${id}`);
    }
    for (const environment of (await this.call<Page<Environment>>("GET", "/environments")).items) {
      if (environment.id === "global") {
        await this.call("PUT", "/environments/global", { ...environment, variables: [] });
      } else {
        await this.call("DELETE", `/environments/${environment.id}`);
      }
    }
    await this.call("DELETE", "/threads/global/messages");
    await this.call("DELETE", "/logs");
  }
}
