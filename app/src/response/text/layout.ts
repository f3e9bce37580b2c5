import { prettyJson } from "../../base/prettyJson";
import type { Language } from "../body/kinds";
import { prettyMarkup } from "./prettyMarkup";
import { type Break, lineNumberOf, splitIntoRows } from "./rows";

/** Indenting takes some twenty times a text's size in memory. */
const MOST_INDENTED = 32 * 1024 * 1024;

export interface TextInput {
  /** A blob is in UTF-8. */
  body: string | Blob;
  language: Language;
  pretty: boolean;
}

export interface Layout {
  text: string;
  /** Whether indenting was asked for, and the text is too large or malformed for it. */
  unindented: boolean;
  breaks: Break[];
  /** The text with its breaks; null if it has none. */
  broken: string | null;
  /** For each row, counted from 0, the last row of the block that it heads; 0 if it heads none. */
  blockEnds: Uint32Array;
}

export async function layOut(input: TextInput): Promise<Layout> {
  const { text, unindented } = await readText(input);
  const { rows, breaks } = splitIntoRows(text);
  const broken = breaks.length > 0 ? rows.join("\n") : null;
  return { text, unindented, breaks, broken, blockEnds: blockEndsOf(rows, breaks) };
}

export async function readText({ body, language, pretty }: TextInput): Promise<Pick<Layout, "text" | "unindented">> {
  const raw = typeof body === "string" ? body : await body.text();
  const text = pretty ? indented(raw, language) : raw;
  return { text: text ?? raw, unindented: text === null };
}

function indented(text: string, language: Language): string | null {
  if (language === "text") {
    return text;
  }
  if (text.length > MOST_INDENTED) {
    return null;
  }
  try {
    return language === "json" ? prettyJson(text) : prettyMarkup(text, language === "html");
  } catch {
    // The result would be longer than a string can be.
    return null;
  }
}

/** A block is the lines that are indented further than the one before them, so folding needs no parser. */
function blockEndsOf(lines: string[], breaks: Break[]): Uint32Array {
  const ends = new Uint32Array(lines.length);
  const open: { line: number; indent: number }[] = [];
  let lastFilled = 0;

  function closeDownTo(indent: number) {
    for (let head = open.at(-1); head && head.indent >= indent; head = open.at(-1)) {
      ends[head.line] = lastFilled > head.line ? lastFilled : 0;
      open.pop();
    }
  }

  lines.forEach((content, line) => {
    const indent = content.search(/\S/);
    if (lineNumberOf(breaks, line) === null) {
      lastFilled = line;
    } else if (indent >= 0) {
      closeDownTo(indent);
      open.push({ line, indent });
      lastFilled = line;
    }
  });
  closeDownTo(0);
  return ends;
}
