// Declarations straight from the compiler, which is many times quicker than bundling them.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";

/** The compiler's settings for this repository, under which `@hayat/…` names a library's source. */
export function compilerOptions(root: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, resolve(root)).options;
}

/** The declarations of the sources, and of every module that those name and `within` holds, by source path. */
export function declarationsOf(
  root: string,
  sources: readonly string[],
  within: string,
): Map<string, string> {
  const options = {
    ...compilerOptions(root),
    types: [],
    noEmit: false,
    noCheck: true,
    declaration: true,
  };
  const ambient = ts.sys.readDirectory(resolve(root, "packages"), [".d.ts"], [], ["*/src/**/*"]);
  const pending = new Set(sources.map((source) => resolve(source)));
  const program = ts.createProgram([...pending, ...ambient], options);
  const texts = new Map<string, string>();
  for (const source of pending) {
    const keep = (_: string, text: string): void => void texts.set(source, text);
    const file = program.getSourceFile(source);
    if (!file) throw new Error(`There is no ${source}`);
    const { diagnostics } = program.emit(file, keep, undefined, true);
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    for (const { fileName } of ts.preProcessFile(texts.get(source) ?? "").importedFiles) {
      const { resolvedModule: found } = ts.resolveModuleName(fileName, source, options, ts.sys);
      const path = found && !found.isExternalLibraryImport ? resolve(found.resolvedFileName) : "";
      if (path.startsWith(resolve(within, "_").slice(0, -1))) pending.add(path);
    }
  }
  return texts;
}

/** The text with each module that it names replaced. */
export function withModules(text: string, replace: (module: string) => string): string {
  return ts
    .preProcessFile(text)
    .importedFiles.toSorted((a, b) => b.pos - a.pos)
    .reduce(
      (result, { fileName, pos }) =>
        result.slice(0, pos) + result.slice(pos).replace(fileName, () => replace(fileName)),
      text,
    );
}

/** Fills a folder with each `name.ts` as `name.d.ts` for `import`, and as `name.d.cts` for `require`. */
export function writeDeclarations(
  folder: string,
  texts: Iterable<readonly [string, string]>,
): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of texts) {
    const path = join(folder, name).replace(/\.ts$/, "");
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.d.ts`, text);
    writeFileSync(
      `${path}.d.cts`,
      withModules(text, (module) => module.replace(/^(\..*)\.js$/, "$1.cjs")),
    );
  }
}
