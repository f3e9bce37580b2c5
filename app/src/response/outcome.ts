import type { Exchange } from "../api/types";

const FAILURE_NAMES: Record<string, string> = {
  invalid_request: "Invalid request",
  unresolved_variable: "Unknown variable",
  host_not_allowed: "Host not allowed",
  dns: "Host not found",
  connection: "Connection failed",
  tls: "TLS failed",
  timeout: "Timed out",
  auth: "Auth failed",
  script: "Script failed",
  cancelled: "Cancelled",
  skipped: "Skipped",
};

/** Whether the user or their script chose to end the send, which is no failure. */
export function isByChoice(code: string | undefined): boolean {
  return code === "cancelled" || code === "skipped";
}

export function failureName(code: string): string {
  return FAILURE_NAMES[code] ?? "Failed";
}

export function toneOf(status: number): string {
  if (status >= 400) {
    return "danger";
  }
  return status >= 300 ? "warning" : "success";
}

export function hasFailed({ response, error, tests }: Exchange): boolean {
  if (error) {
    return !isByChoice(error.code);
  }
  return !response || response.status >= 400 || tests.some(({ passed }) => !passed);
}

/** To the second, since sends come in quick succession. The date is left out if it is today's. */
export function formatMoment(isoTime: string): string {
  const time = new Date(isoTime);
  const today = time.toDateString() === new Date().toDateString();
  return time.toLocaleString(undefined, { dateStyle: today ? undefined : "short", timeStyle: "medium" });
}
