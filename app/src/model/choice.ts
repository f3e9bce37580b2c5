import type { ModelChoice, ModelSetup, SavedModel } from "../api/types";

export const PROVIDERS = [
  { value: "", name: "Automatic" },
  { value: "ollama", name: "Ollama" },
  { value: "openai", name: "OpenAI or compatible" },
  { value: "anthropic", name: "Anthropic" },
  { value: "gemini", name: "Gemini" },
  { value: "none", name: "No model" },
];

export const GUIDANCE: Record<string, string> = {
  "": "Uses Ollama if it is running, and never a hosted model. To set one up, install Ollama and run `ollama pull llama3.2`, or choose a provider that you have a key for.",
  ollama: "Runs models on your own machine, and needs no key. Get one with `ollama pull llama3.2`.",
  openai: "For LM Studio, llama.cpp, vLLM, OpenRouter or Azure, give the server's URL, which usually ends in `/v1`.",
  anthropic: "Prompts go to Anthropic, with credentials masked.",
  gemini: "Prompts go to Google, with credentials masked.",
  none: "Importing and all quick actions still work, with built-in answers. Only open questions need a model.",
};

/** The server words its remedies for those who set variables. */
const FIELD_NAMES: [RegExp, string][] = [
  [/\bDASHBOT_API_KEY\b( or \w+_KEY)?/g, "the key"],
  [/\bDASHBOT_MODEL_URL\b/g, "the URL"],
  [/\bDASHBOT_MODEL\b/g, "the model"],
  [/\bDASHBOT_PROVIDER\b/g, "the provider"],
];

export function inFormWords(message: string): string {
  const worded = FIELD_NAMES.reduce((text, [variable, field]) => text.replace(variable, field), message);
  return worded.replace(/^the /, "The ");
}

/** What the form shows for a provider: what is fixed, else what was saved for it. It holds no key. */
export function choiceFor(provider: string, saved: SavedModel, { fixed }: ModelSetup): ModelChoice {
  const own = saved.provider === provider ? saved : { name: "", url: "" };
  return { provider, name: fixed.name || own.name, url: fixed.url || own.url };
}

export function hasServer({ provider }: ModelChoice): boolean {
  return provider !== "" && provider !== "none";
}

/** Whether the server would use the saved key for this choice if no other were given. */
export function keepsKey(choice: ModelChoice, saved: SavedModel): boolean {
  return saved.hasKey && choice.provider === saved.provider && choice.url.trim() === saved.url;
}

export function tidied(choice: ModelChoice): ModelChoice {
  const { provider, name, url, apiKey } = choice;
  return hasServer(choice)
    ? { provider, name: name.trim(), url: url.trim(), apiKey: apiKey?.trim() }
    : { provider, name: "", url: "" };
}
