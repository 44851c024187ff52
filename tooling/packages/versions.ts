import { deepEqual, equal } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../release/version.js";
import { copyRepository, readManifest, run } from "./scratch.js";
import { publishedFolders } from "./tarballs.js";

/** Rehearses releases in a copy: the pending one, and then a change to one package. */
export async function checkVersioning(scratch: string): Promise<void> {
  const root = await copyRepository(scratch);
  const versions = (): string[] =>
    publishedFolders().map((folder) => readManifest(join(root, folder)).version);
  const bumpedBy = async (change: string, release: () => Promise<unknown>): Promise<string[]> => {
    const before = versions();
    writeFileSync(join(root, ".changeset/rehearsal.md"), `---\n${change}\n---\n\nA change.\n`);
    await release();
    const after = versions();
    return publishedFolders().filter((_, i) => after[i] !== before[i]);
  };
  await version(root);
  deepEqual(await bumpedBy('"@hayat/arima": major', () => run(root, "changeset", "version")), [
    "packages/arima",
    "packages/lee-carter",
    "packages/workflows",
  ]);
  deepEqual(await bumpedBy('"@hayat/arima": patch', () => version(root)), [
    "packages/arima",
    "apps/cli",
  ]);
  equal(readManifest(root).version, readManifest(join(root, "apps/cli")).version);
}
