// Uses installed libraries as a user's project would: by `import`, by `require` and under tsc.
import { deepEqual, equal } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { run } from "./scratch.js";
import { subpathOf, TYPICAL_USES, type TypicalUse } from "./typical-uses.js";

/** Strict, with the packages' own declarations checked too, and without Node's types. */
const SETTINGS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  types: [],
  skipDefaultLibCheck: true,
};

/** The standard library takes longer to read than all else, so every program shares it. */
const host = ts.createCompilerHost(SETTINGS);
const standardFiles = new Map<string, ts.SourceFile | undefined>();
const sharingHost: ts.CompilerHost = {
  ...host,
  getSourceFile(name, ...rest) {
    if (!/typescript\/lib\/lib\./.test(name)) return host.getSourceFile(name, ...rest);
    if (!standardFiles.has(name)) standardFiles.set(name, host.getSourceFile(name, ...rest));
    return standardFiles.get(name);
  },
};

/** Type-checks the files, and writes their JavaScript beside them. */
export function compile(files: readonly string[]): void {
  const program = ts.createProgram(files, SETTINGS, sharingHost);
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems.slice(0, 10), host));
  program.emit();
}

function sourceOf(use: TypicalUse, prefix: string): string {
  return [
    `import * as entry from "${prefix}${subpathOf(use)}";`,
    ...Object.entries(use.imports).map(
      ([subpath, names]) => `import { ${names.join(", ")} } from "${prefix}${subpath}";`,
    ),
    "// @ts-expect-error It would pass if the entry had no types.",
    "entry.noSuchExport;",
    `export const report = Promise.resolve<boolean>(${use.holds})`,
    "  .then((holds) => ({ holds, exports: Object.keys(entry).sort() }));",
  ].join("\n");
}

/** @param prefix What stands before a subpath in an import: `@hayat/` or `hayat/`. */
export async function useEntries(
  folder: string,
  prefix: string,
  subpaths: readonly string[],
): Promise<void> {
  const sources = subpaths.flatMap((subpath, i) => {
    const use = TYPICAL_USES.find((other) => subpathOf(other) === subpath);
    if (!use) throw new Error(`Add ${subpath} to tooling/packages/typical-uses.ts`);
    return ["mts", "cts"].map((extension) => {
      const file = join(folder, `use-${i}.${extension}`);
      writeFileSync(file, sourceOf(use, prefix));
      return file;
    });
  });
  compile(sources);
  const reports = async (extension: string): Promise<{ holds: boolean }[]> => {
    const loads = subpaths.map((_, i) => `(await import("./use-${i}.${extension}")).report`);
    const script = `console.log(JSON.stringify(await Promise.all([${loads}])))`;
    return JSON.parse(await run(folder, "node", "--input-type=module", "--eval", script));
  };
  const [imported, required] = await Promise.all([reports("mjs"), reports("cjs")]);
  deepEqual(required, imported);
  for (const [i, { holds }] of imported.entries())
    equal(holds, true, `The typical use of ${subpaths[i]} gives a wrong result`);
}
