import { type PreviewServer, preview } from "vite";
import { DOCS, SITE } from "./places.js";

/** Serves the built site to this machine alone, which VitePress's own server cannot do. */
export function serveSite(port: number): Promise<PreviewServer> {
  return preview({
    configFile: false,
    root: DOCS,
    appType: "mpa",
    build: { outDir: SITE },
    preview: { host: "127.0.0.1", port },
  });
}
