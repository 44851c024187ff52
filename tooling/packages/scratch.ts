// What the checks of the packages share: folders outside the repository, and programs run in them.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { repositoryRoot } from "../shared-folder.js";

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** npm tells its scripts about this repository, which an install elsewhere must not hear. */
const OWN_SETTING = /^(npm_(package|lifecycle|config_(local_prefix|loglevel))|INIT_CWD$|GIT_)/;

/** Returns the standard output, or throws all that the program said. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OWN_SETTING.test(name)),
  );
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    const { message, stdout = "" } = error as Error & { stdout?: string };
    throw new Error(`${message}${stdout.slice(-4000)}`);
  }
}

/** Makes a project that holds nothing but what npm installs for these tarballs or addresses. */
export async function installInto(folder: string, sources: readonly string[]): Promise<string> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources);
  return folder;
}

/** A new repository whose one commit is this working tree, so that uncommitted work is checked too. */
export async function copyRepository(folder: string): Promise<string> {
  const listed = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of (await run(repositoryRoot, "git", ...listed)).split("\0"))
    if (file && existsSync(join(repositoryRoot, file)))
      cpSync(join(repositoryRoot, file), join(folder, file));
  const settings = ["user.name=check", "user.email=check@example.invalid", "commit.gpgsign=false"];
  await run(folder, "git", "init", "--quiet", "--initial-branch=main");
  await run(folder, "git", "add", "--all");
  await run(folder, "git", ...settings.flatMap((line) => ["-c", line]), "commit", "-qm", "Copy");
  return folder;
}
