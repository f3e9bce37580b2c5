import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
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
