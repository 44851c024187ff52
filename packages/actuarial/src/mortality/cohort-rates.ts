import { checkLength, checkNumber, hayatError } from "@hayat/diagnostics";
import { MAX_AGE } from "@hayat/lifetable-core";
import { intervalIndex } from "@hayat/numerics";
import type { CohortMortality } from "./life.js";
import { checkWithin, tableRates, type YearlyRates } from "./table-rates.js";

/** A year that is not whole is the middle of a period, which covers half a step on each side. */
export function checkValuationYear(valuationYear: number, years: readonly number[]): void {
  const [first, last] = [years[0], years[years.length - 1]];
  const margin = Number.isInteger(first) ? 0 : ((years[1] ?? first) - first) / 2;
  checkNumber("valuationYear", valuationYear);
  if (valuationYear >= first - margin && valuationYear <= last + margin) return;
  throw hayatError(
    "year-absent",
    "There are no rates for {year}: the years run from {first} to {last}. Choose another, or forecast further.",
    { year: valuationYear, first, last },
  );
}

/** The rates along the diagonal that starts at this age in the valuation year. */
export function cohortRates(
  { valuationYear, year, tables }: CohortMortality,
  age: number,
): YearlyRates {
  checkNumber("years", year?.length, { min: 1 });
  checkLength("tables", tables, year.length);
  for (const [t, value] of year.entries()) checkNumber("year", value, { above: year[t - 1] });
  checkValuationYear(valuationYear, year);
  const last = year.length - 1;
  const yearAt = (x: number): number => Math.max(year[0], valuationYear + x - age);
  const placeAt = (x: number): number => intervalIndex(year, yearAt(x));
  const known: YearlyRates[] = [];
  const ratesOf = (place: number, x: number): YearlyRates => {
    if (x < tables[place].age[0] || x === age) checkWithin(tables[place], x);
    known[place] ??= tableRates(tables[place], x);
    return known[place];
  };
  const at = (x: number): number => {
    const place = placeAt(x);
    const earlier = ratesOf(place, x).at(x);
    if (place === last || year[place] === yearAt(x)) return earlier;
    const share = (yearAt(x) - year[place]) / (year[place + 1] - year[place]);
    return earlier ** (1 - share) * ratesOf(place + 1, x).at(x) ** share;
  };
  const start = ratesOf(placeAt(age), age);
  let oldest = age;
  const closingAt = (x: number): YearlyRates["closing"] => ratesOf(placeAt(x), x).closing;
  while (oldest < MAX_AGE && oldest + 1 < (closingAt(oldest)?.age ?? 0)) oldest++;
  return {
    ...start,
    at,
    closing: closingAt(oldest),
    cohort: { valuationYear, lastYear: year[last] },
  };
}
