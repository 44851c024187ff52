import { hayatError, isHayatError } from "@hayat/diagnostics";
import { readStored, type Stored } from "@hayat/io";
import type { Batch } from "../batch.js";
import { isStoredJob, type JobValues, presentersOf } from "./jobs.js";

/** A batch as it was stored. Its `job` tells the type of its values. */
export type StoredResult = {
  readonly [Job in keyof JobValues]: Stored<Batch<JobValues[Job]> & { readonly job: Job }>;
}[keyof JobValues];

type Fields = Readonly<Record<string, unknown>>;

const SEVERITIES: readonly unknown[] = ["note", "caution", "grave"];

function damaged(field: string): Error {
  return hayatError(
    "stored-result-damaged",
    "The stored result's {field} is not as Hayat wrote it. Make the file again.",
    { field },
  );
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function isDiagnostic(value: unknown): value is Fields {
  return (
    isFields(value) &&
    [value.code, value.message].every(isText) &&
    [value.where, value.details].every(isFields)
  );
}

function isWarning(value: unknown): boolean {
  return isDiagnostic(value) && SEVERITIES.includes(value.severity);
}

function isGroupResult(result: unknown): boolean {
  if (!isFields(result) || !isFields(result.group) || !Object.values(result.group).every(isText))
    return false;
  return result.ok === true
    ? isFields(result.value) && isListOf(result.warnings, isWarning)
    : result.ok === false && isHayatError(result.error) && isDiagnostic(result.error);
}

function isCell(cell: unknown): boolean {
  return cell === null || Number.isFinite(cell) || isText(cell) || typeof cell === "boolean";
}

/** A value is whole if it fills every cell of its sheet, and can be summed up and explained. */
function checkValues(batch: Batch<unknown>): void {
  let field = "results";
  try {
    const [presenter] = Object.values(presentersOf(batch));
    for (const [index, result] of batch.results.entries()) {
      if (!result.ok) continue;
      field = `results[${index}]`;
      presenter.summary(result.value);
      presenter.notes(result.value);
      for (const row of presenter.sheet(result.value).rows)
        if (!row.every(isCell)) throw damaged(field);
    }
  } catch {
    throw damaged(field);
  }
}

/**
 * Opens the JSON of any job, from this release or an earlier one. Give a large file as bytes.
 *
 * @example
 * const stored = readResult(await readFile("tables.json"));
 * if (stored.job === "table") stored.results.map((result) => result.ok && result.value.table.ex[0]);
 */
export function readResult(input: string | Uint8Array): StoredResult {
  const stored = readStored(input);
  const { kind, job, groupColumns, warnings, results } = stored;
  if (kind !== "batch" || typeof job !== "string") throw damaged("job");
  if (!isStoredJob(job))
    throw hayatError(
      "unknown-job",
      'The file holds a result of "{label}", which this Hayat does not know. Update Hayat.',
      { label: job },
    );
  if (!isListOf(groupColumns, isText)) throw damaged("groupColumns");
  if (!isListOf(warnings, isWarning)) throw damaged("warnings");
  if (!isListOf(results, isGroupResult)) throw damaged("results");
  const batch = stored as unknown as StoredResult;
  checkValues(batch);
  return batch;
}
