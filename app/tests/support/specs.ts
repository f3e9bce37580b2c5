const OK = { 200: { description: "OK" } };

export function operation(tag: string, summary: string, more: object = {}): object {
  return { tags: [tag], summary, responses: OK, ...more };
}

export function specOf(title: string, server: string, paths: object, more: object = {}): string {
  return JSON.stringify({
    openapi: "3.0.3",
    info: { title, version: "1.2" },
    servers: [{ url: server }],
    paths,
    ...more,
  });
}

/** Five operations under two tags, all behind a bearer token. */
export function shopSpec(server: string): string {
  const paths = {
    "/pets": {
      get: operation("pets", "List pets", { description: "Sorted by **name**." }),
      post: operation("pets", "Add a pet"),
    },
    "/pets/count": { get: operation("pets", "Count pets") },
    "/stores": { get: operation("stores", "List stores"), delete: operation("stores", "Close all stores") },
  };
  return specOf("Shop", server, paths, {
    security: [{ token: [] }],
    components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  });
}

/** 2,000 operations, 100 to a tag. */
export function largeSpec(server: string): string {
  const paths = Array.from({ length: 2000 }, (_, index) => [
    `/things/${index}`,
    { get: operation(`area-${Math.floor(index / 100)}`, `Read thing-${index}`) },
  ]);
  return specOf("Large", server, Object.fromEntries(paths));
}

export function fileOf(name: string, text: string) {
  return { name, mimeType: "application/json", buffer: Buffer.from(text) };
}
