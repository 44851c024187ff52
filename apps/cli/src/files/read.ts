import {
  type Dataset,
  type FileContent,
  joinDatasets,
  type NamedFile,
  openDataset,
  openDatasets,
  openText,
  poolDataset,
  type ReadOptions,
  readTimeSeries,
  type TimeSeriesFile,
  type TimeSeriesOptions,
} from "@hayat/io";
import type { ColumnChoices, ReadFlags } from "../flags/input.js";
import { bytesOf, nameOf } from "./bytes.js";

export function readOne(file: string, options: ReadOptions = {}): Promise<Dataset> {
  return openDataset(bytesOf(file), { ...options, file: nameOf(file) });
}

/** A file's text, unpacked; of a workbook, one sheet's. */
export function readText(file: string, sheet?: string): Promise<string> {
  return openText(bytesOf(file), { file: nameOf(file), sheet });
}

export async function readSeries(
  file: string,
  options: TimeSeriesOptions & Pick<ReadOptions, "sheet">,
): Promise<TimeSeriesFile> {
  return readTimeSeries(await readText(file, options.sheet), { ...options, file: nameOf(file) });
}

/** A second file, such as a standard. The flags for the main data do not apply to it. */
export async function readCompanion(file: string | undefined): Promise<Dataset | undefined> {
  return file === undefined ? undefined : readOne(file);
}

function columnsOf(choices: ColumnChoices): ReadOptions["columns"] {
  const headingsOf = (role: string): string[] =>
    choices.flatMap(([other, heading]) => (other === role ? [heading] : []));
  return Object.fromEntries(choices.map(([role]) => [role, headingsOf(role)]));
}

/** Standard input can be read only once. */
async function rereadable(file: string): Promise<() => FileContent> {
  if (file !== "-") return () => bytesOf(file);
  const text = await readText(file);
  return () => text;
}

export async function readEach(files: readonly string[], flags: ReadFlags): Promise<Dataset[]> {
  const { where, by, measure, decimal, per, summary, sheet, sex, column = [] } = flags;
  const options = { where, by, measure, decimal, per, summary, sheet, sex };
  const mayRetry = files.length > 1 && column.length > 0;
  const named: NamedFile[] = [];
  for (const file of files) {
    const content = mayRetry ? await rereadable(file) : (): FileContent => bytesOf(file);
    named.push({ name: nameOf(file), content });
  }
  return openDatasets(named, { ...options, columns: columnsOf(column) });
}

export function joinAndPool(datasets: readonly Dataset[], { pool = [] }: ReadFlags): Dataset {
  return pool.reduce((dataset, column) => poolDataset(dataset, { column }), joinDatasets(datasets));
}

export async function readInputs(files: readonly string[], flags: ReadFlags): Promise<Dataset> {
  return joinAndPool(await readEach(files, flags), flags);
}
