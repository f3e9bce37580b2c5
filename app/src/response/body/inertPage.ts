import { markupTokens } from "../text/markupTokens";

/** Elements that load, redirect or submit, or that can put an address back into an attribute. */
const DROPPED = /^(base|link|meta|script|iframe|frame|frameset|object|embed|form|set|animate|noscript)$/;
const ACTIVE_ATTRIBUTE =
  /^(on.*|form.*|.*href|.*src|.*srcset|srcdoc|action|ping|poster|background|data|nonce|autofocus|autoplay)$/;
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const ENTITIES: Record<string, string> = { "&quot;": '"', "&#34;": '"', "&#39;": "'", "&apos;": "'", "&amp;": "&" };

/**
 * Writes a page anew for a sandboxed frame. The sandbox and the policy forbid scripts, forms and loads. What they let
 * through is left out here: following a link within the frame, a refresh, and hints to connect to a host.
 *
 * The frame inherits the app's policy, which admits only style elements with the nonce. So these get it, and style
 * attributes become rules.
 */
export function inertPage(html: string, nonce: string): string {
  const rules: string[] = [];
  const pieces: string[] = [];
  // The escape means the same to CSS, and can't close the element.
  const style = (css: string) => `<style nonce="${nonce}">${css.replaceAll("<", "\\3c ")}</style>`;
  for (const { kind, name, text } of markupTokens(html, true)) {
    if (DROPPED.test(name) || !/^[\w:-]*$/.test(name)) {
      continue;
    }
    if (name === "style") {
      pieces.push(kind === "text" ? style(text) : "");
    } else if (kind === "text") {
      pieces.push(text.replaceAll("<", "&lt;"));
    } else if (kind === "close") {
      pieces.push(`</${name}>`);
    } else if (kind === "open") {
      const attributes = inertAttributes(text.slice(name.length + 1), name, rules);
      pieces.push(`<${name}${attributes}${text.endsWith("/>") ? "/" : ""}>`);
    }
  }
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'`;
  return [
    `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style(":where(a) { color: #00e; text-decoration: underline }"),
    ...rules.map(style),
    ...pieces,
  ].join("");
}

function inertAttributes(source: string, element: string, rules: string[]): string {
  let kept = "";
  for (const [, written = "", double, single, bare] of source.matchAll(ATTRIBUTE)) {
    const name = written.toLowerCase();
    const value = double ?? single ?? bare ?? "";
    if (name === "style") {
      const declarations = value.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);
      kept += ` data-style="${rules.length}"`;
      // The ids give the rule the weight that the attribute had.
      rules.push(`[data-style="${rules.length}"]:not(#_#_#_) { ${declarations} }`);
    } else if (!ACTIVE_ATTRIBUTE.test(name) || isEmbedded(element, name, value)) {
      kept += ` ${name}="${value.replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"`;
    }
  }
  return kept;
}

function isEmbedded(element: string, name: string, value: string): boolean {
  return element === "img" && name === "src" && value.startsWith("data:image/");
}
