import type { Action, ScriptField } from "../../api/types";
import { SCRIPT_NAMES } from "../../scripts/fields";

const TITLES: Record<string, (field: string) => string> = {
  add_header: (name) => `Add header ${name}`,
  update_header: (name) => `Change header ${name}`,
  delete_header: (name) => `Remove header ${name}`,
  disable_header: (name) => `Switch off header ${name}`,
  set_setting: (name) => (name === "timeoutMs" ? "Change the time-out" : "Change how redirects are handled"),
  set_param: (name) => `Set parameter ${name}`,
  delete_param: (name) => `Remove parameter ${name}`,
  update_url: () => "Change the URL",
  update_method: () => "Change the method",
  update_body: () => "Change the body",
  set_auth: () => "Set the auth",
  set_script: (field) => `Set the ${SCRIPT_NAMES[field as ScriptField].toLowerCase()} script`,
  set_variable: (name) => `Set variable ${name}`,
  apply_curl: wholeRequestTitle,
  apply_openapi: wholeRequestTitle,
};

const APPLY_LABELS: Record<string, string> = { apply_to_new: "Create new", apply_to_selected: "Apply to selected" };

export function titleOf(action: Action): string {
  return TITLES[action.action]?.(action.field) ?? action.action;
}

export function applyLabelOf({ action, field }: Action): string {
  if (action === "add_test") {
    return "Add";
  }
  return Object.hasOwn(APPLY_LABELS, field) ? (APPLY_LABELS[field] as string) : "Apply";
}

/** The value as text; a structured one as JSON. */
export function textOf({ value }: Action): string {
  return typeof value === "string" ? value : JSON.stringify(value, null, 2);
}

function wholeRequestTitle(field: string): string {
  return field === "apply_to_new" ? "New request" : "Replace this request";
}
