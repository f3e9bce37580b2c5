import { type MarkupToken, markupTokens } from "./markupTokens";

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** HTML's elements that the next of their kind closes. */
const SELF_ENDING = /^(p|li|dt|dd|option|tr|td|th)$/;
/** Indentation grows with the square of the depth, so deeper elements get no more. */
const MAX_DEPTH = 50;

/** Puts each tag on a line of its own. An element that holds only text stays as it is, and so does a `pre`. */
export function prettyMarkup(source: string, html: boolean): string {
  const tokens = [...markupTokens(source, html)];
  const lines: string[] = [];
  const open: string[] = [];
  const add = (text: string) => lines.push("  ".repeat(Math.min(open.length, MAX_DEPTH)) + text);
  for (let index = 0; index < tokens.length; index++) {
    const { kind, name, text } = tokens[index] as MarkupToken;
    if (kind === "close") {
      const distance = open.slice(-MAX_DEPTH).reverse().indexOf(name);
      open.length -= distance + 1;
      add(text);
    } else if (kind === "open" && !text.endsWith("/>") && !(html && VOID.test(name))) {
      if (html && open.at(-1) === name && SELF_ENDING.test(name)) {
        open.pop();
      }
      const end = endOfLeaf(tokens, index, html && name === "pre");
      if (end === null) {
        add(text);
        open.push(name);
      } else {
        const leaf = tokens.slice(index, end + 1).map((token) => token.text);
        add(leaf.join(""));
        index = end;
      }
    } else if (text.trim() !== "") {
      add(text.trim());
    }
  }
  return lines.join("\n");
}

/** The last token of the element at `start`, if that is to stay in one piece. */
function endOfLeaf(tokens: MarkupToken[], start: number, verbatim: boolean): number | null {
  for (let index = start + 1; index < tokens.length; index++) {
    const { kind, name } = tokens[index] as MarkupToken;
    if (kind === "close" && name === tokens[start]?.name) {
      return index;
    }
    if (kind !== "text" && !verbatim) {
      return null;
    }
  }
  return tokens.length - 1;
}
