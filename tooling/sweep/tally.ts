import { printTable } from "../benchmarks/measure.js";
import type { Run } from "./runs.js";

function grouped(runs: readonly Run[], keyOf: (run: Run) => string): [string, Run[]][] {
  const groups = new Map<string, Run[]>();
  for (const run of runs) groups.get(keyOf(run))?.push(run) ?? groups.set(keyOf(run), [run]);
  return [...groups].sort(([a], [b]) => a.localeCompare(b, "en"));
}

export function describeRun({ population, method, message }: Run): string {
  return [population, method, message].filter(Boolean).join(": ");
}

/** Prints the counts of docs/benchmarks.md, and the errors by their code. */
export function printTally(runs: readonly Run[]): void {
  const count = (own: readonly Run[], wanted: Run["outcome"]): number =>
    own.filter(({ outcome }) => outcome === wanted).length;
  printTable(
    "Every method on every population",
    ["Data", "Populations", "Runs", "Valid", "Typed errors", "Faults", "Slowest, s"],
    [...grouped(runs, ({ set }) => set), ...grouped(runs, () => "All")].map(([set, own]) => [
      set,
      new Set(own.map((run) => `${run.set} ${run.population}`)).size,
      own.length,
      count(own, "valid"),
      count(own, "refused"),
      count(own, "fault"),
      own.reduce((most, { milliseconds }) => Math.max(most, milliseconds), 0) / 1000,
    ]),
  );
  const refused = runs.filter(({ outcome }) => outcome === "refused");
  printTable(
    "Typed errors",
    ["Data and code", "Runs", "The first"],
    grouped(refused, ({ set, cause }) => `${set}: ${cause}`).map(([key, own]) => [
      key,
      own.length,
      describeRun(own[0]),
    ]),
  );
}
