// Runs every method on every population of the outside data, and on samples of small populations.
import { appendFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { isMainThread, workerData } from "node:worker_threads";
import { checkNumber } from "@hayat/diagnostics";
import { hasSharedData, sharedFolder } from "../shared-folder.js";
import { type Run, watch, work } from "./runs.js";
import { describeRun, printTally } from "./tally.js";

async function sweep(): Promise<void> {
  const { values } = parseArgs({
    options: {
      every: { type: "string", default: "1" },
      only: { type: "string", default: "" },
      threads: { type: "string", default: String(availableParallelism()) },
      log: { type: "string" },
    },
  });
  const { only, log } = values;
  const [every, threads] = (["every", "threads"] as const).map((name) =>
    checkNumber(name, Number(values[name]), { integer: true, min: 1 }),
  );
  const runs: Run[] = [];
  if (log) writeFileSync(log, "");
  const record = (run: Run): void => {
    runs.push(run);
    if (run.outcome === "fault") console.error(`FAULT (${run.cause}) ${describeRun(run)}`);
    if (log) appendFileSync(log, `${JSON.stringify(run)}\n`);
  };
  await Promise.all(
    Array.from({ length: threads }, (_, thread) => {
      const share = { only, every: every * threads, offset: every * thread, skip: 0 };
      return watch(new URL(import.meta.url), share, record);
    }),
  );
  printTally(runs);
  if (runs.length === 0 || runs.some(({ outcome }) => outcome === "fault")) process.exitCode = 1;
}

if (!isMainThread) await work(workerData);
else if (hasSharedData) await sweep();
else {
  console.error(`The sweep needs the outside data, and there is none in ${sharedFolder}.`);
  process.exitCode = 1;
}
