import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** One way into a library. */
export interface Entry {
  /** What follows `@hayat/` in an import, such as `charts/node`. */
  readonly subpath: string;
  /** The library's folder in `packages`. */
  readonly library: string;
  readonly source: string;
}

/** The entries that a library's manifest exports. `./node` is built from `src/node.ts`. */
export function entriesOf(packages: string, library: string): Entry[] {
  const { exports } = JSON.parse(readFileSync(join(packages, library, "package.json"), "utf8"));
  return Object.keys(exports)
    .filter((key) => key !== "./package.json")
    .map((key) => ({
      subpath: library + key.slice(1),
      library,
      source: join(packages, library, "src", `${key.slice(2) || "index"}.ts`),
    }));
}

export function allEntries(root: string): Entry[] {
  const packages = join(root, "packages");
  return readdirSync(packages).flatMap((library) => entriesOf(packages, library));
}
