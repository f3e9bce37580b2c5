import { ApiError, apiUrl, route, unreachable } from "../../api/http";
import type { ApiResponse, Exchange } from "../../api/types";
import { download, downloadText } from "../../ui/download";
import { fileNameOf } from "./fileName";

export interface BodySource {
  exchange: Exchange;
  response: ApiResponse;
  /** Whether the server has the body. Of a copy's send, there is only what the exchange holds. */
  stored: boolean;
}

export function bodyUrl(exchange: Exchange): string {
  return apiUrl(route`/exchanges/${exchange.id}/body`);
}

/** All that can be had of a text body. A blob is in UTF-8, and can go to a worker without being read here. */
export async function wholeText(
  { exchange, response, stored }: BodySource,
  signal: AbortSignal,
): Promise<string | Blob> {
  if (!stored || !response.bodyTruncated) {
    return response.body;
  }
  return (await get(apiUrl(route`/exchanges/${exchange.id}/text`), signal)).blob();
}

export async function wholeBytes(exchange: Exchange, signal: AbortSignal): Promise<Blob> {
  return (await get(bodyUrl(exchange), signal)).blob();
}

export async function firstBytes(exchange: Exchange, count: number, signal: AbortSignal): Promise<Uint8Array> {
  const reader = (await get(bodyUrl(exchange), signal)).body?.getReader();
  const bytes: number[] = [];
  while (reader && bytes.length < count) {
    const { value } = await reader.read();
    if (!value) {
      break;
    }
    bytes.push(...value.subarray(0, count - bytes.length));
  }
  await reader?.cancel();
  return Uint8Array.from(bytes);
}

export function canDownload({ response, stored }: BodySource): boolean {
  return stored || !(response.binary || response.bodyTruncated);
}

export function downloadBody({ exchange, response, stored }: BodySource): void {
  const name = fileNameOf(exchange, response);
  if (stored) {
    download(bodyUrl(exchange), name);
  } else {
    downloadText(response.body, name);
  }
}

async function get(url: string, signal: AbortSignal): Promise<Response> {
  const answer = await fetch(url, { signal }).catch(() => Promise.reject(unreachable()));
  if (!answer.ok) {
    throw new ApiError(answer.status, `The body couldn't be loaded: Dashbot's server answered ${answer.status}.`);
  }
  return answer;
}
