import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import Papa from "papaparse";
import { sharedPath } from "../shared-folder.js";

export type Row = Readonly<Record<string, string>>;

const files = new Map<string, Row[]>();

/** The rows of a clean CSV file of the shared folder that match the filter. It is independent of `@hayat/io`. */
export function sharedRows(
  file: string,
  filter: Readonly<Record<string, string | number>> = {},
): Row[] {
  if (!files.has(file)) {
    const bytes = readFileSync(sharedPath(file));
    const text = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("utf8");
    files.set(
      file,
      Papa.parse<Row>(text, { header: true, skipEmptyLines: true, delimiter: "," }).data,
    );
  }
  const conditions = Object.entries(filter);
  return (files.get(file) ?? []).filter((row) =>
    conditions.every(([name, value]) => row[name] === String(value)),
  );
}

/** A column as numbers. An empty cell is 0. */
export function numbers(rows: readonly Row[], column: string): number[] {
  return rows.map((row) => Number(row[column]));
}

/** The file's own death rates, or else deaths over exposure. */
export function deathRates(rows: readonly Row[]): number[] {
  return rows.map((row) =>
    "mx" in row ? Number(row.mx) : Number(row.deaths) / Number(row.exposure),
  );
}

/** The rows that agree in the named columns, in the order of the file. */
export function groupedBy(rows: readonly Row[], ...columns: string[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = columns.map((column) => row[column]).join("|");
    groups.get(key)?.push(row) ?? groups.set(key, [row]);
  }
  return [...groups.values()];
}
