// esbuild splits only ES modules into chunks, so each chunk is turned into CommonJS afterwards.
// tsup's own way of doing that rewrites every `?.` and `??` into a slow call.
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

export const asCommonJs: Plugin = {
  name: "as-common-js",
  setup({ onEnd, esbuild }) {
    onEnd(async ({ outputFiles = [] }) => {
      for (const file of outputFiles) {
        const { code } = await esbuild.transform(file.text, {
          format: "cjs",
          target: "node20",
          supported: { "dynamic-import": false },
          define: { "import.meta.url": "__filename" },
          minifyWhitespace: true,
          // Chunks were modules, which are strict.
          banner: '"use strict";',
        });
        file.contents = Buffer.from(code);
      }
    });
  },
};
