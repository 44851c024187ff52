import { join } from "node:path";
import type { Task } from "@hayat/workflows";

export interface Thread {
  /** The number of tasks that it has not answered yet. */
  readonly load: () => number;
  readonly run: (task: Task) => Promise<unknown>;
  readonly stop: () => Promise<unknown>;
}

interface Waiting {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

/** A worker answers its tasks in order. If it dies, they all fail, and so does any later one. */
export function startThread(): Thread {
  // Most runs start no thread, and need not load the module.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(join(__dirname, "worker.js"), {
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const queue: Waiting[] = [];
  let failure: Error | undefined;
  const fail = (cause: string): void => {
    failure ??= new Error(cause);
    for (const { reject } of queue.splice(0)) reject(failure);
  };
  worker
    .on("message", (answer: unknown) => queue.shift()?.resolve(answer))
    .on("messageerror", ({ message }) => fail(message))
    .on("error", (error: unknown) => fail(error instanceof Error ? error.message : String(error)))
    .on("exit", (status) => fail(`exit ${status}`));
  return {
    load: () => queue.length,
    run: (task) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        worker.postMessage(task);
        queue.push({ resolve, reject });
      }),
    stop: () => worker.terminate(),
  };
}
