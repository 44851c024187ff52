// The Human Life-Table Database: one table for each combination of the columns before Age.
import { groupRole } from "../cells/words.js";
import type { ReadOptions } from "../dataset.js";
import { type Heading, readHeading } from "../layout/headings.js";
import type { TextRow } from "../text/delimited.js";
import {
  CODE,
  type Dialect,
  findHeader,
  groupNamed,
  headingsOf,
  IGNORE,
  withCell,
} from "./dialect.js";

const KEYS = /^(country|region|residence|ethnicity|socdem|version|refid|typelt|sex)$/;

function sexOfCode(code: string): string {
  return /^1([.,]0+)?$/.test(code) ? "male" : /^2([.,]0+)?$/.test(code) ? "female" : code;
}

export function recogniseHld(rows: readonly TextRow[], options: ReadOptions): Dialect | null {
  const header = findHeader(rows, /^year1$/, /^year2$/, /^typelt$/, /^sex$/);
  if (!header) return null;
  const { names } = header;
  const [first, last, sex] = ["year1", "year2", "sex"].map((name) => names.indexOf(name));
  const row = withCell(header.row, names.length, "period");
  const headings = names.map((name, index): Heading => {
    if (KEYS.test(name)) return groupNamed();
    if (index === first || index === last) return CODE;
    // e(x) is recomputed from the rates; e(x)Orig is as first published.
    return name === "exorig" ? IGNORE : readHeading(row.cells[index]);
  });
  return {
    format: "hld",
    readHeading: headingsOf({ row }, [...headings, groupNamed()]),
    rewrite(other: TextRow): TextRow[] {
      if (other.line < row.line || other.cells.length <= sex) return [other];
      const { cells } = other;
      if (cells[first] === row.cells[first]) return [withCell(other, names.length, "period")];
      const period = cells[first] === cells[last] ? cells[first] : `${cells[first]}-${cells[last]}`;
      return [
        withCell({ ...other, cells: cells.with(sex, sexOfCode(cells[sex])) }, names.length, period),
      ];
    },
    options: {
      ...options,
      where: options.where?.map(({ column, value }) => ({
        column,
        value: groupRole(column) === "sex" ? sexOfCode(value) : value,
      })),
    },
  };
}
