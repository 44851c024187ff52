import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";

const tsconfig = fileURLToPath(new URL("./tsconfig.build.json", import.meta.url));

/** The tsup settings of every library. `tsup --dts-only` builds the types, which take longest. */
export function libraryBuild(flags: Options): Options[] {
  const shared: Options = { tsconfig, target: "es2023", platform: "neutral", clean: true };
  const index = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports).map(
    (subpath) => `src/${subpath.slice(2) || "index"}.ts`,
  );
  if (flags.dts) return [{ ...shared, entry: index, format: ["esm", "cjs"], outDir: "dist/types" }];
  return [
    // One output file for each module, so that a bundler can leave out jstat and ml-matrix.
    {
      ...shared,
      entry: ["src/**/*.ts", "!**/*.d.ts"],
      bundle: false,
      format: "esm",
      outDir: "dist/esm",
    },
    {
      ...shared,
      platform: "node",
      entry: index,
      format: "cjs",
      outDir: "dist/cjs",
      // These two are published as ES modules only.
      noExternal: ["ml-levenberg-marquardt", "d3-random"],
    },
  ];
}
