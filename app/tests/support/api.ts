import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { answerJson, type Loopback, listen } from "./loopback";
import { shopSpec } from "./specs";

export const MARKUP = '<img src="x" onerror="document.title=1"><b>bold</b>';
export const API_TOKEN = "tok_7b1e5a9c3d24f8e60a";
export const BINARY = Buffer.from([0, 159, 146, 150, 255, 0, 1, 2]);
/** Written by hand, since JavaScript's numbers can't hold these. */
const ORDERS = '{"orders":[{"id":12345678901234567890,"total":1.10,"notes":[],"ref":"a, {b}: \\"c\\""}]}';

interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

type Route = (response: ServerResponse, request: Received) => void;

export interface Api extends Loopback {
  received: Received[];
  /** Adds a route for one test, and gives its URL. */
  serve(path: string, route: Route): string;
}

const ROUTES: Record<string, Route> = {
  "/orders": (response, { headers }) => {
    if (headers["x-api-version"] === "2") {
      response.writeHead(200, { "Content-Type": "application/json" }).end(ORDERS);
    } else {
      answerJson(response, 400, { error: "Name a version in X-Api-Version." });
    }
  },
  "/private": (response, { headers }) => {
    if (headers.authorization === `Bearer ${API_TOKEN}`) {
      answerJson(response, 200, { id: 7, name: "Lamp", tags: ["light"] });
    } else {
      response.setHeader("WWW-Authenticate", "Bearer");
      answerJson(response, 401, { error: "Send a valid token." });
    }
  },
  "/openapi.json": (response, { headers }) => response.end(shopSpec(`http://${headers.host}`)),
  "/moved": (response) => response.writeHead(302, { Location: "/arrived" }).end(),
  "/markup": (response) => response.writeHead(200, { "Content-Type": "text/html", "X-Note": MARKUP }).end(MARKUP),
  "/binary": (response) => response.writeHead(200, { "Content-Type": "application/octet-stream" }).end(BINARY),
  "/large": (response) => response.writeHead(200, { "Content-Type": "text/plain" }).end("a line\n".repeat(400_000)),
  "/hang-up": (response) => response.destroy(),
  "/silent": () => {},
};

/** The API that the tests' requests go to. Any path without a route answers 200. */
export async function startApi(): Promise<Api> {
  const received: Received[] = [];
  const routes = { ...ROUTES };
  const server = await listen(({ method = "", url = "", headers }, body, response) => {
    const request = { method, url, headers, body: body.toString() };
    received.push(request);
    const route = routes[url.replace(/\?.*/, "")] ?? (() => answerJson(response, 200, { ok: true }));
    route(response, request);
  });
  const serve = (path: string, route: Route) => {
    routes[path] = route;
    return server.url + path;
  };
  return { ...server, received, serve };
}
