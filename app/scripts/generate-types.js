// Writes the types of the server's JSON from schemas/ into generated/, which is not under version control.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";
import { parse } from "yaml";

/** Reads a schema file with its references pointing into one set of definitions. */
function read(name) {
  const text = readFileSync(new URL(`../../schemas/${name}`, import.meta.url), "utf8");
  return parse(text.replaceAll(/(?:openapi\.yaml)?#\/components\/schemas\//g, "#/$defs/"));
}

const frames = read("frames.schema.json");
const $defs = {
  ...read("openapi.yaml").components.schemas,
  ...frames.$defs,
  // The server gives back any id, and the app's are texts.
  FrameId: { type: "string" },
};
// The generator would take a schema that allows anything for an object.
$defs.Action.properties.value.tsType = "unknown";
const types = await compile({ type: "object", $defs }, "Schemas", {
  additionalProperties: false,
  bannerComment: "// Generated from schemas/. Edit those, not this.",
  format: false,
  unreachableDefinitions: true,
});

const folder = new URL("../generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL("api.ts", folder), types);
