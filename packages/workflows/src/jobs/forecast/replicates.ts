import { hayatError, type Warning, warning } from "@hayat/diagnostics";
import {
  type BootstrapType,
  bootstrapReplicate,
  type MortalityFit,
  type MortalityParameters,
} from "@hayat/lee-carter";
import { type Control, checkNotCancelled } from "../../batch.js";
import { type ForecastModelOptions, forecastModelNamed } from "../../catalogue/forecasts.js";

/** Some of a bootstrap's replicates, as plain data that can be sent to a worker. */
export interface ReplicateTask {
  readonly fit: MortalityFit;
  readonly model: ForecastModelOptions;
  readonly seed: number | undefined;
  readonly type: BootstrapType | undefined;
  readonly first: number;
  readonly count: number;
}

export type Replicates = (MortalityParameters | null)[];

/** Calls `runReplicates` elsewhere, up to `concurrency` tasks at a time. */
export interface Executor {
  readonly concurrency: number;
  run(task: ReplicateTask): Promise<Replicates>;
}

const TASK_SIZE = 50;
const LARGEST_FAILED_SHARE = 0.1;

export function runReplicates({
  fit,
  model: options,
  seed,
  type,
  first,
  count,
}: ReplicateTask): Replicates {
  const model = forecastModelNamed(options);
  return Array.from({ length: count }, (_, i) =>
    bootstrapReplicate(fit, { model, seed, type, index: first + i }),
  );
}

const IN_THIS_THREAD: Executor = {
  concurrency: 1,
  run: (task) => new Promise((resume) => setTimeout(resume)).then(() => runReplicates(task)),
};

export async function allReplicates(
  whole: ReplicateTask,
  control: Control,
  executor: Executor = IN_THIS_THREAD,
): Promise<{ replicates: MortalityParameters[]; warnings: Warning[] }> {
  const { count } = whole;
  const results: Replicates[] = [];
  let [next, done] = [0, 0];
  const work = async (): Promise<void> => {
    while (next * TASK_SIZE < count) {
      checkNotCancelled(control, done, count);
      const task = next++;
      const first = task * TASK_SIZE;
      results[task] = await executor.run({
        ...whole,
        first,
        count: Math.min(TASK_SIZE, count - first),
      });
      done += results[task].length;
      control.onProgress?.(done, count);
    }
  };
  await Promise.all(Array.from({ length: executor.concurrency }, work));
  const replicates = results.flat().filter((replicate) => replicate !== null);
  const failed = count - replicates.length;
  if (failed > LARGEST_FAILED_SHARE * count)
    throw hayatError(
      "bootstrap-failed",
      "{failed} of the {count} refits failed. Choose a simpler `model` or fewer `ages`.",
      { failed, count },
    );
  const doubt = warning(
    "caution",
    "replicates-failed",
    "{failed} of the {count} refits failed, and are left out of the intervals.",
    { failed, count },
  );
  return { replicates, warnings: failed > 0 ? [doubt] : [] };
}
