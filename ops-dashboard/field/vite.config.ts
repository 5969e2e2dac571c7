import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import react from "@vitejs/plugin-react";
import { build, defineConfig, type Plugin } from "vite";

const root = import.meta.dirname;
const outDir = join(root, "../dist/field");
const server = process.env.OPS_URL ?? "http://127.0.0.1:5080";

/** Builds sw.js last, with the list of the app's files and their hash in it: a browser updates when these bytes change. */
function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    async writeBundle() {
      const paths = readdirSync(outDir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((file) => join(file.parentPath, file.name))
        .sort();
      const version = paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex");
      const files = paths.map((path) => relative(outDir, path).replaceAll("\\", "/"));
      await build({
        configFile: false,
        root,
        publicDir: false,
        logLevel: "warn",
        define: { APP: JSON.stringify({ version: version.slice(0, 16), files }) },
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry: "../src/field/serviceWorker.ts", formats: ["iife"], name: "worker", fileName: () => "sw.js" },
        },
      });
    },
  };
}

// Built apart from the desk, so that nothing of the desk's can slip into a phone's download.
export default defineConfig({
  root,
  base: "/field/",
  plugins: [react(), serviceWorker()],
  build: { outDir, emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1200 },
  server: { proxy: { "/api": server, "/auth": server, "/hubs": { target: server, ws: true } } },
});
