import type { ImportOffer } from "../api/types";
import { formatCount } from "../base/format";

export function nounOf({ format }: ImportOffer): string {
  return format === "openapi" ? "operation" : "request";
}

export function titleOfOffer({ title, kind }: ImportOffer): string {
  return `Import ${title || kind}`;
}

export function describeOffer(offer: ImportOffer): string {
  const { kind, version, operations, environments } = offer;
  const parts = [
    kind,
    version && `version ${version}`,
    operations.length > 0 && formatCount(operations.length, nounOf(offer)),
    environments.length > 0 && `${formatCount(environments.length, "environment")}: ${environments.join(", ")}`,
  ];
  return parts.filter(Boolean).join(" · ");
}
