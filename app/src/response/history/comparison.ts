import { http, route } from "../../api/http";
import type { Exchange } from "../../api/types";
import { languageOf } from "../body/kinds";
import { wholeBytes, wholeText } from "../body/source";
import { failureName } from "../outcome";
import type { TextInput } from "../text/layout";
import { inWorker } from "../work/inWorker";
import { type Comparison, compareLines } from "./compare";

type Compared = Record<"Status" | "Headers" | "Body", Comparison>;

export async function compareExchanges(earlierId: string, laterId: string, signal: AbortSignal): Promise<Compared> {
  const load = (id: string) => http.get<Exchange>(route`/exchanges/${id}`);
  const [earlier, later] = await Promise.all([load(earlierId), load(laterId)]);
  const bodies = await Promise.all([bodyOf(earlier, signal), bodyOf(later, signal)]);
  return {
    Status: compareLines(statusOf(earlier), statusOf(later)),
    Headers: compareLines(headersOf(earlier), headersOf(later)),
    Body: await inWorker("compareTexts", bodies, signal),
  };
}

function statusOf({ response, error }: Exchange): string[] {
  const status = response && `${response.status} ${response.statusText}`;
  const failure = error && `${failureName(error.code)}: ${error.message}`;
  return [status, failure].filter((line) => line !== null);
}

/** Neither the order of different headers nor the letter case of a name means anything. */
function headersOf({ response }: Exchange): string[] {
  return (response?.headers ?? [])
    .map(({ name, value }) => ({ name: name.toLowerCase(), value }))
    .sort((one, other) => one.name.localeCompare(other.name))
    .map(({ name, value }) => `${name}: ${value}`);
}

async function bodyOf(exchange: Exchange, signal: AbortSignal): Promise<TextInput> {
  const { response } = exchange;
  if (!response) {
    return { body: "", language: "text", pretty: false };
  }
  if (response.binary) {
    const body = `${response.size.toLocaleString()} bytes of binary data, checksum ${await checksumOf(exchange, signal)}`;
    return { body, language: "text", pretty: false };
  }
  const body = await wholeText({ exchange, response, stored: true }, signal);
  return { body, language: languageOf(response), pretty: true };
}

async function checksumOf(exchange: Exchange, signal: AbortSignal): Promise<string> {
  return inWorker("checksum", await wholeBytes(exchange, signal), signal);
}
