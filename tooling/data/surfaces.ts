import {
  type MortalitySurface,
  mortalitySurface,
  type Sex,
  singleAges,
} from "@hayat/lifetable-core";
import { type Row, sharedRows } from "./csv.js";

export interface SurfaceSource {
  readonly file: string;
  readonly sex: string;
  readonly ages: readonly number[];
  readonly years: readonly number[];
}

/** Part of a shared file, with the reference calculations' life table: the last age open, and Coale and Demeny's a0. */
export function sharedSurface({ file, sex, ages, years }: SurfaceSource): MortalitySurface {
  const rows = sharedRows(file, { sex });
  const cells = new Map(rows.map((row): [string, Row] => [`${row.year} ${row.age}`, row]));
  const age = singleAges(ages[0], ages[1]);
  const year = [...new Set(rows.map((row) => Number(row.year)))].filter(
    (when) => when >= years[0] && when <= years[1],
  );
  const grid = (column: string): (number | null)[][] =>
    year.map((when) =>
      age
        .map((x) => Number.parseFloat(cells.get(`${when} ${x}`)?.[column] ?? ""))
        .map((value) => (Number.isNaN(value) ? null : value)),
    );
  const data =
    "deaths" in rows[0]
      ? { deaths: grid("deaths"), exposure: grid("exposure") }
      : { mx: grid("mx") };
  return mortalitySurface(
    { age, year, ...data },
    { sex: sex as Sex, last: "open", infant: "coale-demeny" },
  );
}
