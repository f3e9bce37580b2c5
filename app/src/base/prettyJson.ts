const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Indentation grows with the square of the depth, so absurdly nested documents are left as they are. */
const MAX_DEPTH = 100;

/**
 * Indents JSON, changing only the white space between tokens: numbers, escapes and duplicate keys stay as written.
 * Gives null for anything else.
 */
export function prettyJson(text: string): string | null {
  if (!isJson(text)) {
    return null;
  }
  const pieces: string[] = [];
  let depth = 0;
  const lineBreak = () => `\n${"  ".repeat(depth)}`;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") {
      depth++;
      pieces.push(token, lineBreak());
    } else if (token === "}" || token === "]") {
      depth--;
      pieces.push(lineBreak(), token);
    } else if (token === ",") {
      pieces.push(token, lineBreak());
    } else if (token === ":") {
      pieces.push(": ");
    } else {
      pieces.push(token.startsWith('"') ? token : token.replace(/\s/g, ""));
    }
    if (depth > MAX_DEPTH) {
      return null;
    }
  }
  return pieces.join("");
}

/** Whether to highlight a text as JSON. It may be unfinished or hold variables. */
export function looksLikeJson(text: string): boolean {
  return /^\s*[{[]/.test(text);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
