import { renameSync, rmSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cannotWrite, isSystemError, realTarget } from "./targets.js";

type Pieces = Iterable<string> | AsyncIterable<string | Uint8Array>;

export interface OutputFile {
  readonly file: string;
  readonly pieces: () => Pieces;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs the step, and the clean-up however the step or the process ends. */
async function cleaningUp(cleanUp: () => void, step: () => Promise<void>): Promise<void> {
  const finish = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off("exit", cleanUp);
    cleanUp();
  };
  // Dying by the signal itself lets a shell's loop stop too.
  const interrupt = (signal: NodeJS.Signals): void => {
    finish();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  process.on("exit", cleanUp);
  try {
    await step();
  } finally {
    finish();
  }
}

async function writeDraft(draft: string, mode: number | undefined, pieces: Pieces): Promise<void> {
  const handle = await open(draft, "w", mode);
  try {
    // The mask would narrow the earlier file's permissions. Some disks have none to set.
    if (mode !== undefined) await handle.chmod(mode).catch(() => {});
    for await (const piece of pieces) await handle.writeFile(piece);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function writeToDevice(device: string, pieces: Pieces): Promise<void> {
  const handle = await open(device, "w");
  try {
    for await (const piece of pieces) await handle.writeFile(piece);
  } finally {
    await handle.close();
  }
}

/**
 * Writes each file beside its target, and renames them only when all are whole. So a failure or
 * Ctrl-C leaves every earlier file as it was.
 */
export async function writeWhole(outputs: readonly OutputFile[]): Promise<void> {
  const drafts: { file: string; draft: string; target: string }[] = [];
  const discard = (): void => {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  };
  let current = "";
  const writeAll = async (): Promise<void> => {
    for (const { file, pieces } of outputs) {
      current = file;
      const earlier = statSync(file, { throwIfNoEntry: false });
      // A rename would put a plain file in the place of a pipe or of /dev/null.
      if (earlier && !earlier.isFile()) {
        await writeToDevice(file, pieces());
        continue;
      }
      const target = realTarget(file);
      const draft = join(dirname(target), `.hayat-${crypto.randomUUID()}.tmp`);
      drafts.push({ file, draft, target });
      await writeDraft(draft, earlier?.mode, pieces());
    }
    // No signal is handled between two of these.
    for (const { file, draft, target } of drafts) {
      current = file;
      renameSync(draft, target);
    }
  };
  try {
    await cleaningUp(discard, writeAll);
  } catch (error) {
    throw isSystemError(error) ? cannotWrite(current, error) : error;
  }
}
