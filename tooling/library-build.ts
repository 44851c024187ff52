import { basename, dirname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { bundledLicenses } from "./bundled-licenses.js";
import { declarationsOf, writeDeclarations } from "./declarations.js";
import { entriesOf } from "./entries.js";

const tsconfig = fileURLToPath(new URL("./tsconfig.build.json", import.meta.url));

/** The tsup settings of every library. `tsup --dts-only` writes its types instead. */
export function libraryBuild(flags: Options): Options[] {
  const shared: Options = { tsconfig, target: "es2023", platform: "neutral", clean: true };
  const entry = entriesOf(dirname(process.cwd()), basename(process.cwd())).map(
    ({ source }) => `src/${basename(source)}`,
  );
  if (flags.dts) {
    const texts = [...declarationsOf("../..", entry, "src")];
    writeDeclarations(
      "dist/types",
      texts.map(([source, text]) => [relative("src", source), text]),
    );
    return [];
  }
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
      entry,
      format: "cjs",
      outDir: "dist/cjs",
      // These two are published as ES modules only.
      noExternal: ["ml-levenberg-marquardt", "d3-random"],
      esbuildPlugins: [bundledLicenses],
    },
  ];
}
