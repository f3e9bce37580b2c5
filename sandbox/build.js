// Bundles each file of src/modules by itself, so that a script pays only for the modules that it touches.
import { build } from "esbuild";

await build({
  entryPoints: ["src/modules/*.ts"],
  outdir: "../target/classes/sandbox",
  bundle: true,
  format: "cjs",
  platform: "browser",
  alias: { timers: "./src/shims/timers.ts" },
  target: "es2024",
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: "eof",
  logLevel: "warning",
  // The worker calls this function, so that `host` is never a global.
  banner: { js: "(function (module, host) { var exports = module.exports;" },
  footer: { js: "})" },
});
