import { attempt, type ErrorData } from "@hayat/diagnostics";

/** A step that is done for many inputs. It takes and gives plain data, so any thread gives the same. */
export interface Work<Shared, Input, Output> {
  /** By which another thread finds it among those of `run-task.ts`. */
  readonly name: string;
  /** Takes what all inputs share, such as the options. */
  prepare(shared: Shared): (input: Input) => Output;
  /** Whether one input takes longer than starting a thread, so that even two are worth sharing. */
  isSlow?(shared: Shared): boolean;
}

/** Some inputs of one kind of work, as plain data. Its content is only for `runTask` to read. */
export interface Task {
  readonly work: string;
  readonly content: unknown;
}

/** Calls `runTask` on other threads, beside the one that runs the job. */
export interface Executor {
  /** The number of those threads. Each is sent up to two tasks at a time. */
  readonly concurrency: number;
  /** True once they are running, when it pays to share shorter work too. */
  readonly started?: boolean;
  run(task: Task): Promise<unknown>;
}

/** The prepared work, whose errors come back as data. */
export function stepOf<Shared, Input, Output>(
  work: Work<Shared, Input, Output>,
  shared: Shared,
): (input: Input) => Output | ErrorData {
  const step = work.prepare(shared);
  return (input) => attempt(() => step(input));
}
