import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { keys } from "../api/cache";
import { http, route } from "../api/http";
import type { ApiRequest, Language } from "../api/types";
import { readStored, writeStored } from "../base/storage";
import { Store } from "../base/store";
import { requireSaved } from "../drafts/pendingEdits";

const STORAGE_KEY = "dashbot.language";

export interface SourceFile {
  code: string;
  fileName: string;
  /** The language, as after a Markdown fence. */
  highlight: string;
}

/** The request whose code the dialog shows, if it is open. */
export const codedRequest = new Store<ApiRequest | null>(null);

export function useLanguages() {
  return useQuery({ queryKey: keys.languages, queryFn: () => http.list<Language>("/languages") });
}

export function lastLanguage(): string | null {
  return readStored(STORAGE_KEY);
}

export function rememberLanguage(id: string): void {
  writeStored(STORAGE_KEY, id);
}

/** Generates the code from the request as it is when first shown. It reads credentials from environment variables. */
export function useCode(requestId: string, language: string, enabled: boolean) {
  const path = pathOf(requestId, language);
  // Another view may hold code from before an edit, so none is shared.
  const queryKey = [...keys.generated(path), useId()];
  return useQuery({ queryKey, queryFn: () => generate(requestId, path), gcTime: 0, enabled });
}

/** Goes past the cache, so that the page keeps no copy. */
export async function codeWithCredentials(requestId: string, language: string): Promise<string> {
  const { code } = await generate(requestId, `${pathOf(requestId, language)}&secrets=inline`);
  return code.replace(/\n$/, "");
}

function pathOf(requestId: string, language: string): string {
  return route`/requests/${requestId}/code?language=${language}`;
}

async function generate(requestId: string, path: string): Promise<SourceFile> {
  await requireSaved(requestId);
  return http.get<SourceFile>(path);
}
