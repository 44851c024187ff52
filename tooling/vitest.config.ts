import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));

export default defineConfig({
  root,
  resolve: {
    alias: [
      { find: /^@hayat\/(.+)\/(.+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: /^@hayat\/(.+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "{docs,tooling}/test/**/*.test.ts"],
    globalSetup: "tooling/announce-skips.ts",
    // The libraries hold no state, so test files can share their modules.
    isolate: false,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
