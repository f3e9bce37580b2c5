import type { Members, Reference } from "./types";

export const CONSOLE: Members = {
  "log(...values)": "Writes to the Logs tab.",
  "warn(...values)": "Writes a warning to the Logs tab.",
  "error(...values)": "Writes an error to the Logs tab. The script goes on.",
};

export const GLOBALS: Reference = {
  "": {
    ad: "The request, its response, variables, tests and hashing.",
    pm: "Postman's script API.",
    request: "The raw request, whose headers, params and formData can be edited directly.",
    console: "Writes to the Logs tab.",
    CryptoJS: "The crypto-js library.",
    JSON: "Reads and writes JSON text.",
    "URL(url, base?)": "With new, parses a URL.",
    "URLSearchParams(init?)": "With new, reads and builds a query string.",
    "TextEncoder()": "With new, turns text into UTF-8 bytes.",
    "TextDecoder()": "With new, turns UTF-8 bytes into text.",
    "atob(base64)": "Decodes Base64 to one character for each byte.",
    "btoa(text)": "Encodes Latin-1 text as Base64. For any text, use ad.base64.encode.",
    "setTimeout(fn, ms)": "Runs a function later. The send waits for it.",
    "require(name)": "Loads a built-in library, such as chai or crypto-js.",
  },
  console: CONSOLE,
  request: {
    headers: "An array of {name, value}.",
    params: "The query parameters, an array of {name, value}.",
    formData: "The form's fields, an array of {name, value}.",
  },
  JSON: {
    "parse(text)": "The value that the JSON text holds.",
    "stringify(value, replacer?, indent?)": "The value as JSON text.",
  },
  CryptoJS: {
    "MD5(message)": "An MD5 hash.",
    "SHA1(message)": "A SHA-1 hash.",
    "SHA256(message)": "A SHA-256 hash.",
    "SHA512(message)": "A SHA-512 hash.",
    "HmacSHA1(message, key)": "An HMAC with SHA-1.",
    "HmacSHA256(message, key)": "An HMAC with SHA-256.",
    "HmacSHA512(message, key)": "An HMAC with SHA-512.",
    AES: "encrypt(message, key) and decrypt(ciphertext, key).",
    enc: "Encodings, each with parse and stringify.",
  },
  "CryptoJS.enc": { Base64: "Base64.", Hex: "Hexadecimal.", Utf8: "UTF-8 text." },
};
