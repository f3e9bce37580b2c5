import type { RowChoices } from "../ui/RowsEditor";

const MEDIA_TYPES = [
  "application/json",
  "application/xml",
  "application/x-www-form-urlencoded",
  "application/octet-stream",
  "application/merge-patch+json",
  "application/json-patch+json",
  "application/x-ndjson",
  "application/soap+xml",
  "application/pdf",
  "text/plain",
  "text/html",
  "text/csv",
  "text/xml",
];
const LANGUAGES = ["en", "en-US", "de", "es", "fr", "ja", "zh"];
const UNIQUE = ["{{$uuid}}"];

const HEADERS: Record<string, string[]> = {
  Accept: [...MEDIA_TYPES, "text/event-stream", "*/*"],
  "Accept-Encoding": ["gzip", "gzip, deflate, br", "identity"],
  "Accept-Language": LANGUAGES,
  Authorization: ["Bearer ", "Basic "],
  "Cache-Control": ["no-cache", "no-store", "max-age=0"],
  Connection: ["keep-alive", "close"],
  "Content-Type": MEDIA_TYPES,
  "Content-Disposition": [],
  "Content-Encoding": ["gzip", "deflate", "br"],
  "Content-Language": LANGUAGES,
  Cookie: [],
  Expect: ["100-continue"],
  Host: [],
  "Idempotency-Key": UNIQUE,
  "If-Match": ["*"],
  "If-Modified-Since": [],
  "If-None-Match": ["*"],
  "If-Unmodified-Since": [],
  "Last-Event-ID": [],
  Origin: [],
  Prefer: ["return=representation", "return=minimal", "respond-async"],
  Range: ["bytes=0-1023"],
  Referer: [],
  SOAPAction: [],
  "User-Agent": [],
  "X-API-Key": [],
  "X-Correlation-ID": UNIQUE,
  "X-CSRF-Token": [],
  "X-Forwarded-For": [],
  "X-HTTP-Method-Override": ["PUT", "PATCH", "DELETE"],
  "X-Request-ID": UNIQUE,
  "X-Requested-With": ["XMLHttpRequest"],
};

const VALUES = new Map(Object.entries(HEADERS).map(([name, values]) => [name.toLowerCase(), values]));

export const COMMON_HEADERS: RowChoices = {
  names: Object.keys(HEADERS),
  valuesOf: (name) => VALUES.get(name.trim().toLowerCase()),
};
