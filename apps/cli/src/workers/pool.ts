import { availableParallelism } from "node:os";
import { checkNumber } from "@hayat/diagnostics";
import type { Executor } from "@hayat/workflows";
import { startThread, type Thread } from "./thread.js";

/** Each thread costs some 30 MB. */
const MOST_BY_DEFAULT = 4;

/**
 * Lends worker threads, which start when they are first given a task.
 *
 * @param threads Counts the main thread, which works too.
 */
export async function withWorkers<T>(
  threads: number | undefined,
  job: (executor: Executor) => Promise<T>,
): Promise<T> {
  const wanted = threads ?? Math.min(MOST_BY_DEFAULT, availableParallelism());
  const concurrency = checkNumber("threads", wanted, { integer: true, min: 1, max: 64 }) - 1;
  const running: Thread[] = [];
  const leastBusy = (): Thread => {
    const [best] = running.toSorted((a, b) => a.load() - b.load());
    if (best && (best.load() === 0 || running.length === concurrency)) return best;
    running.push(startThread());
    return running[running.length - 1];
  };
  try {
    return await job({
      concurrency,
      get started() {
        return running.length > 0;
      },
      run: (task) => leastBusy().run(task),
    });
  } finally {
    await Promise.all(running.map((thread) => thread.stop()));
  }
}
