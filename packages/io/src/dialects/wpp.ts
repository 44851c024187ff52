// The CSV files and workbooks of the UN's World Population Prospects.
import { warning } from "@hayat/diagnostics";
import { sexOfLabel } from "../cells/words.js";
import { COUNTS, type ReadOptions } from "../dataset.js";
import { baseName } from "../layout/captions.js";
import { type Heading, readHeading, valuesOf } from "../layout/headings.js";
import type { TextRow } from "../text/delimited.js";
import { CODE, type Dialect, findHeader, groupNamed, headingsOf, IGNORE } from "./dialect.js";

const PLACE = /^(location|regionsubregioncountryorarea)$/;
const PLACE_CODE = /^(locid|locationcode|countrycode)$/;
const COUNT = /^(pop|death)(male|female|total)$/;

export function recogniseWpp(rows: readonly TextRow[], { file = "" }: ReadOptions): Dialect | null {
  const header = findHeader(rows, PLACE, PLACE_CODE, /^(agegrp|agegrpstart|agex)$/);
  if (!header) return null;
  const { names, row } = header;
  // Spreadsheets turn labels such as 5-9 and 1-1 into dates, and leave the start and the span alone.
  const byStart =
    names.includes("agegrpstart") && (names.includes("agegrpspan") || !names.includes("agegrp"));
  const people = /exposure/i.test(baseName(file)) ? "exposure" : "population";
  const headings = names.map((name, index): Heading => {
    if (PLACE.test(name)) return groupNamed(name === "location" ? undefined : "Location");
    if (PLACE_CODE.test(name) || name === "variant") return CODE;
    if (/^(time|year|period|sex)$/.test(name)) return groupNamed();
    if (name === "agegrp") return byStart ? IGNORE : { role: "age" };
    if (name === "agegrpstart") return byStart ? { role: "age" } : IGNORE;
    if (name === "agegrpspan") return { role: "width" };
    const [, count, sex] = COUNT.exec(name) ?? [];
    if (count) return valuesOf(count === "pop" ? people : "deaths", sexOfLabel(sex));
    const heading = readHeading(row.cells[index]);
    return heading.role === "group" ? IGNORE : heading;
  });
  const hasCounts = headings.some(
    (heading) =>
      heading.role === "value" && heading.measure !== null && COUNTS.includes(heading.measure),
  );
  const inThousands = warning(
    "caution",
    "counts-in-thousands",
    "The UN gives counts in thousands, and they are kept so. Rates from two such counts are right, but intervals, and rates with counts from elsewhere, are not.",
  );
  return {
    format: "wpp",
    readHeading: headingsOf(header, headings),
    warnings: () => (hasCounts ? [inThousands] : []),
  };
}
