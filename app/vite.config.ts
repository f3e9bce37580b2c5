import { readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

/** Puts a script first in the page as a blocking one. Vite itself bundles only modules, which run after the first paint. */
function blockingScript(name: string, path: string): Plugin {
  return {
    name: "blocking-script",
    buildStart() {
      this.emitFile({ type: "asset", name, source: readFileSync(new URL(path, import.meta.url)) });
    },
    transformIndexHtml(_html, { bundle = {} }) {
      return Object.values(bundle)
        .filter((file) => file.type === "asset" && file.names.includes(name))
        .map(({ fileName }) => ({ tag: "script", attrs: { src: `/${fileName}` }, injectTo: "head-prepend" }));
    },
  };
}

export default defineConfig({
  logLevel: "warn",
  plugins: [react(), blockingScript("theme.js", "src/shell/earlyTheme.js")],
  // The server puts each page's Content-Security-Policy nonce in this placeholder's stead.
  html: { cspNonce: "__CSP_NONCE__" },
  build: {
    outDir: "../target/classes/app",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // In kB before compression; about 280 kB gzipped, which the first load should stay under.
    chunkSizeWarningLimit: 900,
  },
});
