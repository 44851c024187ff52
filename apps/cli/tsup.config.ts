import { defineConfig } from "tsup";
import { bundledLicenses } from "../../tooling/bundled-licenses.js";

export default defineConfig({
  entry: { main: "src/main.ts", worker: "src/workers/worker.ts" },
  tsconfig: "../../tsconfig.json",
  format: "esm",
  target: "node20",
  clean: true,
  esbuildPlugins: [bundledLicenses],
  // The CommonJS dependencies that are bundled in call `require`.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});
