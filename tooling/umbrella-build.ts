// The tsup settings of the root package, `hayat`: every library as a subpath, with its dependencies
// inside, since an install from git can resolve no `workspace:` range.
import { dirname, join, relative, sep } from "node:path";
import type { Options } from "tsup";
import { bundledLicenses } from "./bundled-licenses.js";
import { declarationsOf, withModules, writeDeclarations } from "./declarations.js";
import { allEntries } from "./entries.js";

const entry = Object.fromEntries(allEntries(".").map(({ subpath, source }) => [subpath, source]));

const code = (format: "esm" | "cjs"): Options => ({
  entry,
  format,
  outDir: `dist/${format}`,
  target: "es2023",
  // The dependencies' builds for browsers run in Node too, but not the other way round.
  platform: "browser",
  splitting: true,
  clean: true,
  esbuildPlugins: [bundledLicenses],
  esbuildOptions(options) {
    // Out of reach of the manifest's `./*`.
    options.chunkNames = "internal/[name]-[hash]";
  },
});

/** One file for each subpath, over the libraries' own declarations, which name each other by path. */
function writeTypes(): void {
  const inner = (source: string): string => join("internal", relative("packages", source));
  const link = (from: string, subpath: string): string =>
    `./${relative(dirname(from), inner(entry[subpath])).replaceAll(sep, "/")}`.replace(
      /\.ts$/,
      ".js",
    );
  const linked = [...declarationsOf(".", Object.values(entry), "packages")].map(
    ([source, text]): [string, string] => [
      inner(source),
      withModules(text, (module) =>
        module.startsWith("@hayat/") ? link(inner(source), module.replace("@hayat/", "")) : module,
      ),
    ],
  );
  const outer = Object.keys(entry).map((subpath): [string, string] => [
    `${subpath}.ts`,
    `export * from "${link(subpath, subpath)}";\n`,
  ]);
  writeDeclarations("dist/types", [...linked, ...outer]);
}

export default function umbrellaBuild(): Options[] {
  writeTypes();
  return [code("esm"), code("cjs")];
}
