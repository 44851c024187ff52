import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readManifest, run } from "../packages/scratch.js";

const COMMAND_LINE = "@hayat/cli";
const REBUNDLED = `---\n"${COMMAND_LINE}": patch\n---\n\nBundle the newest libraries.\n`;

/** The packages that the pending changesets would release. */
async function pendingReleases(root: string): Promise<string[]> {
  const file = join(root, ".tools", "releases.json");
  mkdirSync(join(root, ".tools"), { recursive: true });
  await run(root, "changeset", "status", `--output=${relative(root, file)}`);
  const { releases }: { releases: { name: string; type: string }[] } = JSON.parse(
    readFileSync(file, "utf8"),
  );
  return releases.filter(({ type }) => type !== "none").map(({ name }) => name);
}

/**
 * `changeset version`, and two things that it cannot know. The command line bundles the libraries, so it
 * is released with any of them; and the root package takes the command line's version.
 */
export async function version(root: string): Promise<void> {
  const pending = await pendingReleases(root);
  if (pending.length > 0 && !pending.includes(COMMAND_LINE))
    writeFileSync(join(root, ".changeset", "rebundled.md"), REBUNDLED);
  await run(root, "changeset", "version");
  const manifest = { ...readManifest(root), version: readManifest(join(root, "apps/cli")).version };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
