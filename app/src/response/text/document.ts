import { Text } from "@codemirror/state";
import { type Language, languageOf } from "../body/kinds";
import { type BodySource, wholeText } from "../body/source";
import { inWorker } from "../work/inWorker";
import { breathe, SLICE_LENGTH } from "../work/slices";
import { type Layout, layOut } from "./layout";

/** Less than this is laid out sooner than a worker starts. */
const MOST_LAID_OUT_HERE = 50_000;

export interface BodyDocument extends Layout {
  language: Language;
  doc: Text;
}

export async function loadDocument(source: BodySource, pretty: boolean, signal: AbortSignal): Promise<BodyDocument> {
  const language = languageOf(source.response);
  const input = { body: await wholeText(source, signal), language, pretty };
  const layout = await (source.response.size <= MOST_LAID_OUT_HERE ? layOut(input) : inWorker("layOut", input, signal));
  return { ...layout, language, doc: await splitIntoLines(layout.broken ?? layout.text, signal) };
}

async function splitIntoLines(text: string, signal: AbortSignal): Promise<Text> {
  let doc = Text.empty;
  for (let start = 0; start < text.length; ) {
    if (start > 0) {
      await breathe(signal);
    }
    const end = text.indexOf("\n", start + SLICE_LENGTH) + 1 || text.length;
    doc = doc.append(Text.of(text.slice(start, end).split("\n")));
    start = end;
  }
  return doc;
}
