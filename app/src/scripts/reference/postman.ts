import { TEST, TESTING } from "./ad";
import type { Members, Reference } from "./types";

const SCOPE: Members = {
  "get(name)": "A variable's value, or undefined.",
  "set(name, value)": "Sets a variable.",
  "has(name)": "Whether the variable exists.",
  "unset(name)": "Removes a variable.",
  "replaceIn(text)": "The text with its {{variables}} filled in.",
  "toObject()": "Every variable, by name.",
};

const HEADERS: Members = {
  "get(name)": "A header's value, by its name in any case.",
  "has(name)": "Whether there is such a header.",
  "toObject()": "Every header, by name.",
};

export const POSTMAN: Reference = {
  pm: {
    ...TESTING,
    request: "The request. Changes hold for this send only.",
    response: "The response.",
    environment: "The active environment's variables.",
    globals: "The global variables.",
    collectionVariables: "The collection's variables.",
    variables: "Every variable in force. What is set here holds for this send only.",
    "sendRequest(request, callback?)": "Sends another request. Without a callback, gives a promise of its response.",
    info: "The request's name and id, and which script is running.",
  },
  "pm.test": TEST,
  "pm.environment": SCOPE,
  "pm.globals": SCOPE,
  "pm.collectionVariables": SCOPE,
  "pm.variables": SCOPE,
  "pm.info": {
    requestName: "The request's name.",
    requestId: "The request's id.",
    eventName: '"prerequest" or "test".',
  },
  "pm.request": { url: "The URL.", method: "The HTTP method.", headers: "The headers.", body: "The body." },
  "pm.request.url": {
    "toString()": "The whole URL.",
    "getHost()": "The host's name.",
    "getPath()": "The path.",
    "getQueryString()": "The query, without its question mark.",
    query: "The query parameters.",
  },
  "pm.request.headers": {
    ...HEADERS,
    "add({key, value})": "Adds a header.",
    "upsert({key, value})": "Updates the header of that name, else adds it.",
    "remove(name)": "Removes the headers of that name.",
  },
  "pm.response": {
    code: "The status code, such as 200.",
    status: 'The status text, such as "OK".',
    "json()": "The parsed body. Throws if it is not JSON.",
    "text()": "The body as text.",
    headers: "The response's headers.",
    responseTime: "How long the send took, in milliseconds.",
    responseSize: "The body's size in bytes.",
    to: "Starts an assertion, such as .to.have.status(200).",
  },
  "pm.response.headers": HEADERS,
};
