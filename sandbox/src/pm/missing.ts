import type { Sandbox } from "../core/sandbox";

/** What chai and lodash look for on any object, and scripts use on their own data. */
const LIBRARY_PROBES = ["inspect", "length", "nodeType", "size"];

const NO_XML = "Read XML with xml2Json, and HTML with a regular expression.";
const NO_RESPONSE = "There is no response before the send. Move this to the post-response script.";

const REMEDIES: Record<string, string> = {
  cheerio: NO_XML,
  insomnia: "Use pm, which has nearly the same members.",
  "pm.cookies.jar": "Only `dashbot run` keeps cookies. Here, keep one in a variable and send it in a Cookie header.",
  "pm.execution.runRequest": "Use pm.sendRequest.",
  "pm.request.auth": "Scripts can't read or change the auth. Use a variable in the Auth tab, and set that.",
  "pm.require": "Paste the package's code into the script, or use require for a built-in library.",
  "pm.response": NO_RESPONSE,
  "pm.response.body": "Use pm.response.text() or pm.response.json().",
  "pm.response.statusCode": "Use pm.response.code.",
  "pm.vault": "Keep the value in a secret variable, and read it with pm.variables.get.",
  "pm.visualizer": "Remove the call, or print the data with console.log.",
  responseBody: NO_RESPONSE,
  responseCode: NO_RESPONSE,
  responseHeaders: NO_RESPONSE,
  responseTime: NO_RESPONSE,
};

/**
 * Answers the read of a member that doesn't exist. A getter can't see what will be done with its value, so the script's
 * text decides: it fails if the script spells the member out and never tests for it.
 */
export function missingMember(sandbox: Sandbox, fullName: string, siblings: string[]): undefined {
  const name = fullName.slice(fullName.lastIndexOf(".") + 1);
  const source = sandbox.source();
  if (!/^[A-Za-z_]\w*$/.test(name) || !isSpelt(source, fullName, name) || isProbed(source, name)) {
    return undefined;
  }
  const nearest = siblings.find((sibling) => isNear(sibling.toLowerCase(), name.toLowerCase()));
  const guess = nearest ? `Did you mean ${fullName.slice(0, -name.length)}${nearest}?` : "";
  const remedy = Object.hasOwn(REMEDIES, fullName) ? REMEDIES[fullName] : guess;
  const verdict = remedy === NO_RESPONSE ? "is not available" : "is not supported";
  throw new Error(`${fullName} ${verdict}. ${remedy}`.trim());
}

function isSpelt(source: string, fullName: string, name: string): boolean {
  if (fullName === name || LIBRARY_PROBES.includes(name)) {
    return source.includes(fullName);
  }
  return new RegExp(`\\.\\s*${name}\\b|\\[["']${name}["']\\]|[{,]\\s*${name}\\b[\\w\\s,:]*\\}\\s*=`).test(source);
}

function isProbed(source: string, name: string): boolean {
  const member = `(?:[\\w$]+\\??\\.)*\\b${name}\\b`;
  const probes = [
    `typeof[\\s(]+${member}(?!\\s*[.([])`,
    `\\b${name}\\s*(?:&&|\\|\\||\\?|[!=]==?\\s*(?:undefined|null))`,
    `(?:\\bif\\s*\\(|&&|\\|\\|)\\s*${member}\\s*\\)`,
    `(?:!|\\bBoolean\\()${member}(?!\\s*[.([])`,
  ];
  return new RegExp(probes.join("|")).test(source);
}

/** Whether they differ only in one stretch of at most two letters. */
function isNear(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  let shared = 0;
  while (shared < shorter && one[shared] === other[shared]) {
    shared++;
  }
  for (let back = 1; shared < shorter && one.at(-back) === other.at(-back); back++) {
    shared++;
  }
  return shared >= 2 && Math.max(one.length, other.length) - shared <= 2;
}
