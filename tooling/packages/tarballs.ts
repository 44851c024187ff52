import { deepEqual, ok } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { repositoryRoot } from "../shared-folder.js";
import { type Manifest, readManifest, run } from "./scratch.js";

export interface Tarball extends Manifest {
  readonly path: string;
}

/** The folders of the packages that are published, from the repository's root. */
export function publishedFolders(): string[] {
  return [
    ...readdirSync(join(repositoryRoot, "packages")).map((name) => `packages/${name}`),
    "apps/cli",
  ];
}

/** The launcher has built the code, and turbo keeps the types, so `prepack` need not run again. */
export async function packAll(destination: string): Promise<Tarball[]> {
  const folders = publishedFolders();
  await run(repositoryRoot, "turbo", "run", "build:types", "--output-logs=errors-only");
  await run(
    repositoryRoot,
    "pnpm",
    ...folders.map((folder) => `--filter=./${folder}`),
    "--config.ignore-scripts=true",
    "pack",
    `--pack-destination=${destination}`,
  );
  return folders.map((folder) => {
    const manifest = readManifest(join(repositoryRoot, folder));
    const file = `${manifest.name.replace("@hayat/", "hayat-")}-${manifest.version}.tgz`;
    return { ...manifest, path: join(destination, file) };
  });
}

/** The named tarballs with those that they depend on, which no registry holds before a release. */
export function withDependencies(tarballs: readonly Tarball[], names: readonly string[]): string[] {
  const needed = new Set(names);
  for (const name of needed)
    for (const other of Object.keys(tarballs.find((t) => t.name === name)?.dependencies ?? {}))
      needed.add(other);
  return tarballs.filter(({ name }) => needed.has(name)).map(({ path }) => path);
}

/** publint, and attw on every entry under every way of resolving modules. */
export async function lintTarball(path: string, entrypoints?: string[]): Promise<void> {
  const bytes = new Uint8Array(readFileSync(path));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
  const contents = createPackageFromTarballData(bytes);
  for (const file of ["LICENSE", "README.md"])
    ok(contents.fileExists(`/node_modules/${pkg.name}/${file}`), `It has no ${file}`);
  if (!pkg.exports) return;
  const analysis = await checkPackage(contents, { entrypoints });
  ok(analysis.types, "It has no types");
  deepEqual(analysis.problems, []);
}
