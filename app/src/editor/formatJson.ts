import { prettyJson } from "../base/prettyJson";

/** A string, or a bare word that may have variables in it. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|(?:\{\{[^{}"\n]{1,256}\}\}|[\w.+-])+/g;

/** Indents JSON in which variables may stand for values or keys. Only white space changes. Null for anything else. */
export function formatJson(text: string): string | null {
  const mark = `variable-${Math.random().toString(36).slice(2)}`;
  const words: string[] = [];
  const plain = text.replace(TOKEN, (token) => {
    if (token.startsWith('"') || !token.includes("{{")) {
      return token;
    }
    words.push(token);
    return `"${mark}"`;
  });
  let next = 0;
  return prettyJson(plain)?.replaceAll(`"${mark}"`, () => words[next++] ?? "") ?? null;
}
