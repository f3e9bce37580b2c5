export interface MarkupToken {
  /** `other` is a comment, a declaration or an instruction. */
  kind: "open" | "close" | "text" | "other";
  /** A tag's name, or that of the element whose verbatim content a text is. In lower case for HTML. */
  name: string;
  text: string;
}

/** No branch can fail once it has begun, so unclosed markup takes no more time than any other. */
const TOKEN =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<[!?][^>]*>?|<(\/?)([\p{L}_][^\s/>]*)(?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=)*>?|<?[^<]+|</uy;

/** HTML's elements whose content is not markup. */
const VERBATIM = /^(script|style|textarea|title|iframe)$/;

/** Splits XML or HTML, well-formed or not. The tokens' texts add up to the whole. */
export function* markupTokens(source: string, html: boolean): Generator<MarkupToken> {
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [text, slash, written] = match;
    if (written === undefined) {
      yield { kind: /^<(\?|!(?!\[CDATA\[))/.test(text) ? "other" : "text", name: "", text };
      continue;
    }
    const name = html ? written.toLowerCase() : written;
    yield { kind: slash ? "close" : "open", name, text };
    if (html && !slash && VERBATIM.test(name)) {
      const closing = new RegExp(`</${name}[\\s/>]`, "gi");
      closing.lastIndex = pattern.lastIndex;
      const end = closing.exec(source)?.index ?? source.length;
      yield { kind: "text", name, text: source.slice(pattern.lastIndex, end) };
      pattern.lastIndex = end;
    }
  }
}
