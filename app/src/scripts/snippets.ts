import type { ScriptField } from "../api/types";

interface Snippet {
  name: string;
  code: string;
}

export const SNIPPETS: Record<ScriptField, Snippet[]> = {
  preRequestScript: [
    { name: "Add a request ID", code: 'ad.request.headers.set("X-Request-Id", ad.crypto.uuid());' },
    { name: "Set a variable", code: 'ad.environment.set("sentAt", new Date().toISOString());' },
    {
      name: "Sign the body",
      code: `ad.request.headers.set(
  "X-Signature",
  ad.crypto.hmac("sha256", ad.environment.get("signingKey"), ad.request.body.get() ?? ""),
);`,
    },
    { name: "Log the request", code: "console.log(ad.request.method.get(), ad.request.url.get());" },
  ],
  postResponseScript: [
    {
      name: "Test the status",
      code: `ad.test("status is 200", () => {
  ad.expect(ad.response.status).to.equal(200);
});`,
    },
    {
      name: "Test a JSON field",
      code: `ad.test("body has an id", () => {
  ad.expect(ad.response.json()).to.have.property("id");
});`,
    },
    { name: "Save a token", code: 'ad.environment.set("token", ad.response.json().access_token);' },
    {
      name: "Test a header",
      code: `ad.test("answers with JSON", () => {
  ad.expect(ad.response.getHeader("Content-Type")).to.include("json");
});`,
    },
    {
      name: "Test the time",
      code: `ad.test("answers within 5 seconds", () => {
  ad.expect(ad.response.time).to.be.below(5000);
});`,
    },
  ],
};
