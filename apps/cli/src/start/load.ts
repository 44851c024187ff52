// Compiling the code takes longer than a small job, and Node 20 keeps no compiled code. So the build
// saves V8's bytecode beside each file of the bundle. On any other Node the files compile as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

interface Loaded {
  readonly script: Script;
  exports: unknown;
}

const loaded = new Map<string, Loaded>();

export function bytecodeFile(name: string): string {
  return join(__dirname, `bytecode-${process.version}-${process.platform}-${process.arch}`, name);
}

function bytecodeOf(name: string): Buffer | undefined {
  try {
    return readFileSync(bytecodeFile(name));
  } catch {
    return undefined;
  }
}

/** Stands in for a chunk, which loads when one of its names is first used. Chunks have no side effects. */
function onFirstUse(name: string): object {
  const get = (_: object, key: PropertyKey): unknown =>
    // A copy holds the values themselves, which are quicker to reach than the exports' getters.
    Object.setPrototypeOf(standIn, { ...(loadBundle(name) as object) })[key];
  const standIn: object = Object.create(new Proxy({}, { get }));
  return standIn;
}

function requireInBundle(id: string): unknown {
  if (!id.startsWith("./")) return require(id);
  return id.startsWith("./chunk-") ? onFirstUse(id.slice(2)) : loadBundle(id.slice(2));
}

/** Runs a CommonJS file of the bundle once, as `require` would, and returns its exports. */
export function loadBundle(name: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const filename = join(__dirname, name);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: bytecodeOf(name) });
  const file: Loaded = { script, exports: {} };
  loaded.set(name, file);
  script.runInThisContext()(file.exports, requireInBundle, file, filename, __dirname);
  return file.exports;
}

/** The bytecode of each loaded file, with that of every function that has run so far. */
export function compiledFiles(): [name: string, bytecode: Buffer][] {
  return [...loaded].map(([name, { script }]) => [name, script.createCachedData()]);
}
