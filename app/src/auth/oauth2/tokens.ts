import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { keys, refresh } from "../../api/cache";
import { http, route } from "../../api/http";
import type { OAuth2, Token } from "../../api/types";
import { useSettled } from "../../base/useSettled";

/** Longer than the gap between keystrokes, so that a word is one look-up. */
const LOOKUP_DELAY_MS = 300;

/** The cached token that a send with this auth would use, or null. */
export function useToken(typed: OAuth2) {
  const auth = useSettled(typed, LOOKUP_DELAY_MS);
  return useQuery({ queryKey: keys.tokenFor(auth), queryFn: () => lookUp(auth), placeholderData: keepPreviousData });
}

export function useTokens() {
  return useQuery({ queryKey: keys.allTokens, queryFn: () => http.list<Token>("/oauth2/tokens") });
}

export async function clearToken(id: string): Promise<void> {
  await http.delete(route`/oauth2/tokens/${id}`);
  await refresh(keys.tokens);
}

/** Not cached: the page holds a token's value only while it shows it. */
export async function readAccessToken(id: string): Promise<string> {
  return (await http.get<{ accessToken: string }>(route`/oauth2/tokens/${id}/value`)).accessToken;
}

async function lookUp(auth: OAuth2): Promise<Token | null> {
  if (auth.tokenUrl.trim() === "") {
    return null;
  }
  return (await http.post<{ token: Token | null }>("/oauth2/tokens/lookup", { auth })).token;
}
