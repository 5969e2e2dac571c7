import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const server = process.env.OPS_URL ?? "http://127.0.0.1:5080";

export default defineConfig({
  plugins: [react()],
  build: {
    // The content security policy allows nothing inline.
    assetsInlineLimit: 0,
    // MapLibre is one large chunk, loaded only with a map.
    chunkSizeWarningLimit: 1200,
  },
  server: { proxy: { "/api": { target: server }, "/auth": { target: server }, "/hubs": { target: server, ws: true } } },
});
