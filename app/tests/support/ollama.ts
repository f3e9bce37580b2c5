import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { answerJson, type Loopback, listen } from "./loopback";

export const MODEL = "scripted:latest";

/** One call to the model, which says only what the test tells it to, when it does. */
export class ModelCall {
  readonly prompt: string;
  readonly closed: Promise<unknown>;
  readonly #response: ServerResponse;
  #begun = false;

  constructor(prompt: string, response: ServerResponse) {
    this.prompt = prompt;
    this.closed = once(response, "close");
    this.#response = response;
  }

  /** Streams more of the envelope's explanation. */
  write(explanation: string): void {
    if (!this.#begun) {
      this.#begun = true;
      this.#response.writeHead(200, { "Content-Type": "application/x-ndjson" });
      this.#send('{"explanation": "');
    }
    this.#send(JSON.stringify(explanation).slice(1, -1));
  }

  finish(explanation: string, actions: object[] = []): void {
    this.write(explanation);
    this.#send(`", "actions": ${JSON.stringify(actions)}}`);
    this.#end();
  }

  /** Answers with no envelope around the text. */
  ramble(text: string): void {
    this.#response.writeHead(200, { "Content-Type": "application/x-ndjson" });
    this.#send(text);
    this.#end();
  }

  refuse(status: number, error: string): void {
    answerJson(this.#response, status, { error });
  }

  #end(): void {
    this.#send("", { done: true, done_reason: "stop", prompt_eval_count: 1, eval_count: 1 });
    this.#response.end();
  }

  #send(content: string, ending: object = { done: false }): void {
    this.#response.write(`${JSON.stringify({ model: MODEL, message: { role: "assistant", content }, ...ending })}\n`);
  }
}

export interface Ollama extends Loopback {
  /** The oldest call that no test has taken yet, once there is one. */
  nextCall(): Promise<ModelCall>;
}

export async function startOllama(): Promise<Ollama> {
  const calls: ModelCall[] = [];
  const waiting: ((call: ModelCall) => void)[] = [];
  const server = await listen(({ url }, body, response) => {
    if (url === "/api/chat") {
      const call = new ModelCall(body.toString(), response);
      const take = waiting.shift() ?? ((untaken) => calls.push(untaken));
      take(call);
    } else if (url === "/api/tags") {
      answerJson(response, 200, { models: [{ name: MODEL, model: MODEL }] });
    } else if (url === "/api/show") {
      answerJson(response, 200, { capabilities: ["completion"], model_info: { "llama.context_length": 32768 } });
    } else {
      answerJson(response, 404, { error: "not found" });
    }
  });
  return { ...server, nextCall: async () => calls.shift() ?? new Promise((resolve) => waiting.push(resolve)) };
}

export function addHeader(field: string, value: string): object {
  return { action: "add_header", target: "httpRequestModel", field, value };
}
