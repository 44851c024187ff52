import { extname } from "node:path";
import { invalidOption } from "@hayat/diagnostics";
import { csvPieces, type Dataset, jsonPieces } from "@hayat/io";
import {
  type Batch,
  type Control,
  exportSheet,
  groupLabel,
  type Presenter,
  summarySheet,
} from "@hayat/workflows";
import { EXIT, exitStatusOf } from "./exit-status.js";
import { readInputs } from "./files/read.js";
import { checkNotAnInput, writeToStandardOutput, writeWhole } from "./files/write.js";
import type { OutputFlags, SharedFlags } from "./flags/shared.js";
import { printable, printErrors, printWarnings } from "./terminal/messages.js";
import { withProgress } from "./terminal/progress.js";
import { textTable } from "./terminal/text-table.js";

export interface Job<T> {
  readonly files: readonly string[];
  /** Other files that the job reads, which the output must not replace either. */
  readonly companions?: readonly (string | undefined)[];
  readonly run: (dataset: Dataset, control: Control) => Promise<Batch<T>>;
  readonly presenter: Presenter<T>;
  /** In place of reading the files and joining them. */
  readonly read?: () => Promise<Dataset>;
  /** Whether the presenter's sheets are short enough to show many groups in one table. */
  readonly compact?: boolean;
}

type Format = NonNullable<OutputFlags["format"]>;

/** More groups than this get one line each. */
const MOST_IN_FULL = 3;

function formatOf({ format, out }: OutputFlags): Format {
  if (out === undefined) return format ?? "text";
  const extension = extname(out).slice(1).toLowerCase();
  if (extension !== "csv" && extension !== "json")
    throw invalidOption("out", out, "a file whose name ends in .csv or .json");
  if (format !== undefined && format !== extension)
    throw invalidOption("format", format, `${extension} for this \`out\``);
  return extension;
}

function* textPieces<T>(batch: Batch<T>, { presenter, compact }: Job<T>): Generator<string> {
  if (compact) {
    yield textTable(exportSheet(batch, presenter));
    return;
  }
  const done = batch.results.flatMap((result) => (result.ok ? [result] : []));
  if (done.length > MOST_IN_FULL) {
    yield textTable(summarySheet(batch, presenter));
    yield `\nA summary of ${done.length} groups. For all their rows add --format csv or --out FILE; for one group, --where.\n`;
    return;
  }
  for (const [index, { group, value }] of done.entries()) {
    const title = printable(groupLabel(group));
    const table = textTable((presenter.readable ?? presenter.sheet)(value));
    yield `${index > 0 ? "\n" : ""}${title && `${title}\n`}${table}${[...presenter.notes(value), ...(presenter.readableNote ? [presenter.readableNote] : [])].join("\n")}\n`;
  }
}

function piecesOf<T>(format: Format, batch: Batch<T>, job: Job<T>): Iterable<string> {
  if (format === "text") return textPieces(batch, job);
  return format === "csv" ? csvPieces(exportSheet(batch, job.presenter)) : jsonPieces(batch);
}

/** Reads the files, runs the job, writes its result, and sets the exit status. */
export async function runJob<T>(job: Job<T>, flags: SharedFlags): Promise<void> {
  const {
    files,
    companions = [],
    run,
    read = (): Promise<Dataset> => readInputs(files, flags),
  } = job;
  const format = formatOf(flags);
  const { out } = flags;
  if (out !== undefined)
    checkNotAnInput(out, [...files, ...companions.flatMap((file) => file ?? [])]);
  const dataset = await read();
  const batch = await withProgress((control) => run(dataset, control));
  const errors = batch.results.flatMap((result) => (result.ok ? [] : [result.error]));
  const anyDone = errors.length < batch.results.length;
  if (errors.length > 0) process.exitCode = anyDone ? EXIT.someFailed : exitStatusOf(errors[0]);

  const report = (): void => {
    printWarnings([
      ...batch.warnings,
      ...batch.results.flatMap((result) => (result.ok ? result.warnings : [])),
    ]);
    printErrors(errors);
    if (anyDone && errors.length > 0)
      process.stderr.write(
        `${errors.length} of ${batch.results.length} groups failed; the others are written.\n`,
      );
  };
  // On a terminal the warnings would scroll away above the table. A pipe may close before they are out.
  const warningsLast = process.stdout.isTTY || out !== undefined;
  if (!warningsLast) report();
  if (anyDone) {
    const pieces = piecesOf(format, batch, job);
    await (out === undefined ? writeToStandardOutput(pieces) : writeWhole(out, pieces));
  }
  if (warningsLast) report();
}
