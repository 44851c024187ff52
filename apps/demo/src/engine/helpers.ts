// Further workers, among which the engine shares long batches and bootstraps. They run this same
// script, and end when the engine does.
import type { Executor, Task } from "@hayat/workflows";

interface Helper {
  readonly worker: Worker;
  /** Its tasks under way, which it answers in order. */
  readonly queue: ((outputs: unknown) => void)[];
  hasFailed: boolean;
}

const HELPER = "helper";
/** With the engine itself. Each costs some 30 MB. */
const MOST_WORKERS = 4;

export const isHelper: boolean = self.name === HELPER;

async function runHere(task: Task): Promise<unknown> {
  return (await import("./tasks.js")).runTask(task);
}

export function help(): void {
  self.onmessage = ({ data }: MessageEvent<Task>): Promise<void> =>
    runHere(data).then((outputs) => postMessage(outputs), reportError);
}

function startHelper(): Helper {
  const worker = new Worker(location.href, { type: "module", name: HELPER });
  const helper: Helper = { worker, queue: [], hasFailed: false };
  worker.onmessage = ({ data }): void => helper.queue.shift()?.(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    helper.hasFailed = true;
    worker.terminate();
    for (const answer of helper.queue.splice(0)) answer(null);
  };
  return helper;
}

export async function withHelpers<T>(job: (executor: Executor) => Promise<T>): Promise<T> {
  const concurrency = Math.min(MOST_WORKERS, navigator.hardwareConcurrency) - 1;
  const helpers: Helper[] = [];
  async function run(task: Task): Promise<unknown> {
    if (helpers.length < concurrency) helpers.push(startHelper());
    const [{ worker, queue, hasFailed }] = helpers.toSorted(
      (a, b) => a.queue.length - b.queue.length,
    );
    const outputs = hasFailed
      ? null
      : await new Promise<unknown>((resolve) => {
          queue.push(resolve);
          worker.postMessage(task);
        });
    // A helper cannot start once the connection is gone. The numbers are the same without it.
    return outputs ?? runHere(task);
  }
  try {
    return await job({ concurrency, run });
  } finally {
    for (const { worker } of helpers) worker.terminate();
  }
}
