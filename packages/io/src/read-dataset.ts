import {
  attempt,
  checkChoice,
  checkNumber,
  HayatError,
  isHayatError,
  locate,
  warning,
} from "@hayat/diagnostics";
import { SEXES } from "@hayat/lifetable-core";
import { type Dataset, MEASURES, type ReadOptions } from "./dataset.js";
import { checkColumnRoles } from "./layout/chosen-columns.js";
import { createPieceReader } from "./read-text.js";

export function checkReadOptions({ measure, decimal, per, sex, columns }: ReadOptions): void {
  if (measure !== undefined) checkChoice("measure", measure, MEASURES);
  if (decimal !== undefined) checkChoice("decimal", decimal, [".", ","]);
  if (per !== undefined) checkNumber("per", per, { above: 0 });
  if (sex) checkChoice("sex", sex, SEXES);
  checkColumnRoles(columns);
}

/** The dataset of a file that is no workbook. */
export function withoutSheets(dataset: Dataset, { sheet, file }: ReadOptions): Dataset {
  if (sheet === undefined) return dataset;
  const doubt = warning(
    "note",
    "no-sheets",
    "This file is no workbook, so `sheet` does not apply to it.",
    { file },
  );
  return { ...dataset, warnings: [...dataset.warnings, doubt] };
}

/**
 * Reads a text file of mortality by age into one series for each group. The format is found from
 * the content. A group whose rows are at fault becomes an `unread-series`; a fault of the whole file
 * is thrown. For workbooks, packed files and streams, use `openDataset`.
 *
 * @example
 * readDataset("umur;kematian;penduduk\n60-64;10;1000\n65+;50;500").series[0];
 * // { age: [60, 65], last: "open", values: { deaths: [10, 50], population: [1000, 500] }, … }
 */
export function readDataset(input: Uint8Array | string, options: ReadOptions = {}): Dataset {
  checkReadOptions(options);
  const { file } = options;
  const dataset = attempt(() => {
    const reader = createPieceReader(options);
    reader.write(input);
    return reader.finish();
  });
  if (isHayatError(dataset)) throw new HayatError(file ? locate(dataset, { file }) : dataset);
  return withoutSheets(dataset, options);
}
