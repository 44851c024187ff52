import { exec } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Fence } from "./markdown.js";
import { DOCS, ROOT } from "./places.js";

const EXAMPLES = "apps/cli/examples";
const NODE = `"${process.execPath}"`;
const HAYAT = /(?<=^|[|&] )(?:npm start(?: -s)? --|(?:npx )?hayat)(?= |$)/g;

/** The commands of a shell sample, each on one line and without its comment. */
export function commandsOf({ language, code }: Fence): string[] {
  if (language !== "sh") return [];
  return code
    .replace(/\\\n\s*/g, "")
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*/, "").trim())
    .filter((line) => line !== "");
}

export function callsHayat(command: string): boolean {
  return command.search(HAYAT) >= 0;
}

/** Where one page's samples run, as they would in a clone. */
export interface SampleFolder {
  readonly path: string;
  /** Saves a sample that is named as a file. */
  save(fence: Fence): void;
  /** Returns what the command prints, and rejects unless it exits with 0. */
  run(command: string): Promise<string>;
  remove(): void;
}

export function sampleFolder(): SampleFolder {
  const path = mkdtempSync(join(tmpdir(), "hayat-docs-"));
  cpSync(join(ROOT, EXAMPLES), join(path, EXAMPLES), { recursive: true });
  symlinkSync(join(DOCS, "node_modules"), join(path, "node_modules"), "junction");
  return {
    path,
    save({ file, code }: Fence): void {
      if (file) writeFileSync(join(path, file), code);
    },
    async run(command: string): Promise<string> {
      const line = command
        .replace(/^node /, () => `${NODE} `)
        .replace(HAYAT, () => `${NODE} "${join(ROOT, "apps/cli/dist/main.js")}"`);
      return (await promisify(exec)(line, { cwd: path, maxBuffer: 2 ** 28 })).stdout;
    },
    remove: (): void => rmSync(path, { recursive: true }),
  };
}
