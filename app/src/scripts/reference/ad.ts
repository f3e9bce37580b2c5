import { CONSOLE } from "./globals";
import type { Members, Reference } from "./types";

export const TESTING: Members = {
  "test(name, fn)": "Runs a test, which fails if fn throws. The script goes on either way.",
  "expect(value, message?)": "Starts a chai assertion, such as .to.equal(200).",
};

export const TEST: Members = { "skip(name, fn?)": "Lists a test as skipped, without running it." };

function rows(noun: string): Members {
  return {
    "get(name)": `The value of the first ${noun} of exactly that name, or undefined.`,
    "set(name, value)": `Updates and enables the first ${noun} of exactly that name, else adds one.`,
    "has(name)": `Whether there is a ${noun} of exactly that name.`,
    "remove(name)": `Removes every ${noun} of that name.`,
    "clear()": `Removes every ${noun}.`,
  };
}

export const AD: Reference = {
  ad: {
    request: "The request. Changes hold for this send only.",
    response: "The response, read-only. Before the send, its members give undefined.",
    environment: "The active environment's variables. Changes last.",
    ...TESTING,
    crypto: "Hashes, HMACs and UUIDs.",
    base64: "Base64 for UTF-8 text.",
    console: "Writes to the Logs tab.",
  },
  "ad.request": {
    headers: "The headers. Names are case-sensitive.",
    params: "The query parameters.",
    url: "The URL.",
    method: "The HTTP method.",
    body: "The body.",
    query: "The GraphQL query.",
  },
  "ad.request.headers": rows("header"),
  "ad.request.params": rows("parameter"),
  "ad.request.url": { "get()": "The URL, with its {{variables}} unfilled.", "set(url)": "Replaces the URL." },
  "ad.request.method": { "get()": "The method, in lower case.", "set(method)": "Sets the method, in any case." },
  "ad.request.body": {
    "get()": "The body.",
    "set(value, contentType?)": "Sends an object as JSON, and anything else as text. Adds a missing Content-Type.",
  },
  "ad.request.query": {
    "get()": 'The GraphQL query, or "".',
    "set(query)": "Replaces the GraphQL query. Adds a missing Content-Type.",
    "clear()": "Removes the GraphQL query.",
  },
  "ad.response": {
    status: "The status code, such as 200.",
    "json()": "The parsed body, or undefined if it is empty or not JSON.",
    body: "The body as text.",
    formattedBody: "The body, indented if it is JSON.",
    bodyBytes: "The body as numbers from 0 to 255.",
    time: "How long the send took, in milliseconds.",
    headers: "The response's headers, by lower-case name.",
    requestHeaders: "The headers that were sent, by lower-case name.",
    "getHeader(name)": "A response header's value, by its name in any case.",
  },
  "ad.environment": {
    "get(name)": "A variable's value, or undefined.",
    "set(name, value)": "Sets a variable. A value that is not a string is stored as JSON text.",
    "has(name)": "Whether the variable exists.",
    "unset(name)": "Removes a variable.",
    "clear()": "Removes every variable of the active environment.",
  },
  "ad.test": TEST,
  "ad.crypto": {
    'hash(algorithm, data, encoding = "hex")': 'Hashes the data, with an algorithm such as "sha256".',
    'hmac(algorithm, key, data, encoding = "hex")': 'Signs the data, with an algorithm such as "sha256".',
    "uuid()": "A random UUID.",
  },
  "ad.base64": {
    "encode(text)": "The text's UTF-8 bytes as Base64.",
    "decode(text)": "The text that the Base64 holds.",
  },
  "ad.console": CONSOLE,
};
