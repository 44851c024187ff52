import { join } from "node:path";
import { build } from "vite";
import { APP, ROOT, SITE } from "./places.js";

/** Builds the browser app into the site, as its own settings say. */
export async function addApp(): Promise<void> {
  await build({
    root: join(ROOT, "apps/demo"),
    logLevel: "error",
    build: { outDir: join(SITE, APP), emptyOutDir: true },
  });
}
