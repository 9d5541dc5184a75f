import { defineConfig, type Plugin } from "vite";
import { serviceWorker } from "./tools/serviceWorker.ts";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Only the built site has the policy, since Vite's development server injects styles. */
function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: (html) =>
      html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
    // CodeMirror writes a <style> element, which would need 'unsafe-inline'. It has a path through constructed style
    // sheets, which need nothing, but takes that only inside a shadow root.
    transform(code, id) {
      if (!id.endsWith("/style-mod.js")) return;
      const condition = "!root.head && root.adoptedStyleSheets";
      if (!code.includes(condition)) this.error("style-mod has changed: check how it mounts its styles");
      return { code: code.replace(condition, "root.adoptedStyleSheets"), map: null };
    },
  };
}

/** Vite's server would gzip the prover anew for each visit, which on localhost only delays the first verdict. */
function uncompressedPreview(): Plugin {
  return {
    name: "uncompressed-preview",
    configurePreviewServer(server) {
      server.middlewares.use((request, _, next) => {
        delete request.headers["accept-encoding"];
        next();
      });
    },
  };
}

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy(), serviceWorker(), uncompressedPreview()],
  worker: { format: "es" },
  build: { outDir: "../dist", emptyOutDir: true, chunkSizeWarningLimit: 700 },
});
