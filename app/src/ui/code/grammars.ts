// Colouring only: a body may be unfinished or hold variables, so neither grammar rejects anything.

import { StreamLanguage, type StringStream } from "@codemirror/language";

/** Moves past `end`, or to the end of the line if it isn't there. */
function skipPast(stream: StringStream, end: string): boolean {
  if (stream.skipTo(end)) {
    return Boolean(stream.match(end));
  }
  stream.skipToEnd();
  return false;
}

const XML_SPANS = [
  { start: "<!--", end: "-->", token: "comment" },
  { start: "<![CDATA[", end: "]]>", token: "string" },
  { start: "<?", end: "?>", token: "comment" },
  { start: "<!", end: ">", token: "comment" },
];

export const xml = StreamLanguage.define<{ inTag: boolean; span?: { end: string; token: string } }>({
  startState: () => ({ inTag: false }),
  token(stream, state) {
    const quote = !state.span && state.inTag && stream.eat(/["']/);
    state.span ??= quote ? { end: quote, token: "string" } : XML_SPANS.find(({ start }) => stream.match(start));
    if (state.span) {
      const { end, token } = state.span;
      state.span = skipPast(stream, end) ? undefined : state.span;
      return token;
    }
    if (stream.match(/^<\/?[^\s<>/]*/)) {
      state.inTag = true;
      return "tagName";
    }
    if (state.inTag && stream.match(/^\/?>/)) {
      state.inTag = false;
      return "tagName";
    }
    if (state.inTag && stream.match(/^[^\s<>/="']+/)) {
      return "attributeName";
    }
    if (state.inTag || !stream.match(/^[^<]+/)) {
      stream.next();
    }
    return null;
  },
});

const GRAPHQL_TOKENS: [RegExp, string][] = [
  [/^#.*/, "comment"],
  [/^"(?:[^"\\]|\\.)*"?/, "string"],
  [/^-?\d[\w.+-]*/, "number"],
  [/^[$@]\w+/, "attributeName"],
  [/^(?:query|mutation|subscription|fragment|on|true|false|null)\b/, "keyword"],
  [/^[A-Z]\w*/, "typeName"],
  [/^\w+/, "propertyName"],
];

export const graphql = StreamLanguage.define<{ inBlockString: boolean }>({
  startState: () => ({ inBlockString: false }),
  languageData: { commentTokens: { line: "#" } },
  token(stream, state) {
    if (state.inBlockString || stream.match('"""')) {
      state.inBlockString = !skipPast(stream, '"""');
      return "string";
    }
    const found = GRAPHQL_TOKENS.find(([pattern]) => stream.match(pattern));
    if (!found) {
      stream.next();
    }
    return found?.[1] ?? null;
  },
});
