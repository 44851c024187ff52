import { isHayatError } from "@hayat/diagnostics";
import type { Dataset } from "@hayat/io";
import type { Batch, Control, Presenter } from "@hayat/workflows";
import { EXIT, exitStatusOf } from "./exit-status.js";
import { readInputs } from "./files/read.js";
import { checkTargets } from "./files/targets.js";
import type { OutputFlags, SharedFlags } from "./flags/shared.js";
import { deliver, goesToFile, targetsOf } from "./output/deliver.js";
import { formatOf } from "./output/format.js";
import { printDoubts } from "./terminal/messages.js";
import { withProgress } from "./terminal/progress.js";
import { speakerOf } from "./terminal/speaker.js";
import { isTerminal, STANDARD_OUTPUT } from "./terminal/streams.js";
import { withWorkers } from "./workers/pool.js";

/** A result that is still to be made, and how it is shown. */
interface Pending<T> {
  readonly files: readonly string[];
  /** Other files that the job reads, which the output must not replace either. */
  readonly companions?: readonly (string | undefined)[];
  readonly presenter: Presenter<T>;
  /** Whether the presenter's sheets are short enough to show many groups in one table. */
  readonly compact?: boolean;
}

export interface Job<T> extends Pending<T> {
  readonly run: (dataset: Dataset, control: Control) => Promise<Batch<T>>;
  /** In place of reading the files and joining them. */
  readonly read?: () => Promise<Dataset>;
}

/** Checks the flags for output, makes the result, writes it, and sets the exit status. */
export async function runAndWrite<T>(
  { files, companions = [], presenter, compact }: Pending<T>,
  flags: OutputFlags,
  make: (control: Control) => Promise<Batch<T>>,
): Promise<void> {
  const format = formatOf(flags, presenter);
  const inputs = [...files, ...companions.flatMap((file) => file ?? [])];
  checkTargets(targetsOf(flags), inputs);
  const speaker = await speakerOf(flags.lang);
  await withWorkers(flags.threads, async (executor) => {
    const batch = await withProgress(speaker, (control) => make({ ...control, executor }));
    const errors = batch.results.flatMap((result) => (result.ok ? [] : [result.error]));
    const anyDone = errors.length < batch.results.length;
    if (errors.length > 0) process.exitCode = anyDone ? EXIT.someFailed : exitStatusOf(errors[0]);
    // On a terminal the warnings would scroll away above the table. A pipe may close before they are out.
    const doubtsLast = isTerminal(STANDARD_OUTPUT) || goesToFile(flags);
    if (!doubtsLast) printDoubts(batch, speaker);
    if (anyDone)
      await deliver(batch, { presenter, compact, format, flags, speaker, inputs }, { executor });
    if (doubtsLast) printDoubts(batch, speaker);
  });
}

const NO_GROUPS: Dataset = { kind: "dataset", groupColumns: [], series: [], warnings: [] };
/** Those whose limits keep a run from being endless. */
const SIZE_OPTIONS: readonly unknown[] = ["horizon", "bootstrap", "to"];

/** A job checks its options first, so a run on no data refuses them before a large file is read. */
export async function checkSizes(run: Job<unknown>["run"]): Promise<void> {
  await run(NO_GROUPS, {}).catch((error: unknown) => {
    if (
      isHayatError(error) &&
      error.code === "invalid-option" &&
      SIZE_OPTIONS.includes(error.where.option)
    )
      throw error;
  });
}

/** The same for a job on the tables of its files. */
export function runJob<T>(job: Job<T>, flags: SharedFlags): Promise<void> {
  const { files, run, read = (): Promise<Dataset> => readInputs(files, flags) } = job;
  return runAndWrite(job, flags, async (control) => {
    if (Object.keys(flags).some((flag) => SIZE_OPTIONS.includes(flag))) await checkSizes(run);
    return run(await read(), control);
  });
}
