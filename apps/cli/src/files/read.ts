import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { hayatError } from "@hayat/diagnostics";
import {
  type Dataset,
  joinDatasets,
  poolDataset,
  type ReadOptions,
  readDataset,
  readTimeSeries,
  type TimeSeriesFile,
  type TimeSeriesOptions,
} from "@hayat/io";
import type { ReadFlags } from "../flags/input.js";
import { reasonOf } from "./reasons.js";

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw hayatError("cannot-read", "The file cannot be read: {reason}. Check its name.", {
      file,
      reason: reasonOf(error),
    });
  }
}

function nameOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

export async function readOne(file: string, options: ReadOptions = {}): Promise<Dataset> {
  return readDataset(await bytesOf(file), {
    ...options,
    file: nameOf(file),
  });
}

export async function readSeries(
  file: string,
  options: TimeSeriesOptions,
): Promise<TimeSeriesFile> {
  return readTimeSeries(await bytesOf(file), { ...options, file: nameOf(file) });
}

/** A second file, such as a standard. The flags for the main data do not apply to it. */
export async function readCompanion(file: string | undefined): Promise<Dataset | undefined> {
  return file === undefined ? undefined : readOne(file);
}

export async function readEach(
  files: readonly string[],
  { where, by, measure, decimal, per, summary }: ReadFlags,
): Promise<Dataset[]> {
  const datasets: Dataset[] = [];
  for (const file of files)
    datasets.push(await readOne(file, { where, by, measure, decimal, per, summary }));
  return datasets;
}

export function joinAndPool(datasets: readonly Dataset[], { pool = [] }: ReadFlags): Dataset {
  return pool.reduce((dataset, column) => poolDataset(dataset, { column }), joinDatasets(datasets));
}

export async function readInputs(files: readonly string[], flags: ReadFlags): Promise<Dataset> {
  return joinAndPool(await readEach(files, flags), flags);
}
