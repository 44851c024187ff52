import { hayatError, type Warning, warning } from "@hayat/diagnostics";
import {
  closedEdges,
  type LifeTable,
  probabilityOfHazard,
  survivalFunction,
} from "@hayat/lifetable-core";
import type { Closing } from "./life.js";

/** The calendar years of a cohort's rates. */
export interface CohortYears {
  readonly valuationYear: number;
  /** Its rates hold in all later years. */
  readonly lastYear: number;
}

export interface YearlyRates {
  /** The qx of a whole age, from the one that was asked for. */
  readonly at: (age: number) => number;
  /** The qx of the age before that one, if it is known. */
  readonly before: number | null;
  /** Null where the rates have no end. */
  readonly closing: Closing | null;
  /** The age at selection, if select rates are used. */
  readonly selectedAt: number | null;
  /** Present for a cohort. */
  readonly cohort?: CohortYears;
  readonly warnings: readonly Warning[];
}

/** An open interval stands for no one who is older than this. */
const OLDEST_INSURED = 122;

/** Where the open rate itself was extrapolated, the data stop a year before it. */
function lastAgeOfData({ age, extrapolatedFrom, steps }: LifeTable): number {
  if (extrapolatedFrom === null) return age[age.length - 1];
  return steps[0]?.findings.slope === undefined ? extrapolatedFrom : extrapolatedFrom - 1;
}

export function checkWithin(table: LifeTable, age: number): void {
  const firstAge = Math.ceil(table.age[0]);
  const end = Math.ceil(closedEdges(table).at(-1) ?? 0);
  const lastAge = table.open ? Math.max(end, OLDEST_INSURED) : end - 1;
  if (age >= firstAge && age <= lastAge) return;
  throw hayatError(
    "age-outside-table",
    "Age {age} is outside the table, which runs from {firstAge} to {lastAge}. Correct the age, or use a table that covers it.",
    { age, firstAge, lastAge: lastAgeOfData(table) },
  );
}

function closingOf(table: LifeTable): Closing {
  const end = closedEdges(table).at(-1) ?? 0;
  const from = table.extrapolatedFrom;
  if (from !== null && from < end) return { rule: "fitted-tail", age: from };
  return { rule: table.open ? "open-rate" : "table-ends", age: end };
}

export function tableRates(table: LifeTable, age: number): YearlyRates {
  const { qx, n, mx } = table;
  const [first, last] = [table.age[0], table.age.length - 1];
  const end = closedEdges(table).at(-1) ?? 0;
  const survival = survivalFunction(table);
  const at = (x: number): number => {
    if (x >= end) return table.open ? probabilityOfHazard(mx[last]) : 1;
    const row = table.age[x - first] === x ? x - first : table.age.indexOf(x);
    return n[row] === 1 ? qx[row] : 1 - survival(x, 1);
  };
  const grouped = n.some((width, row) => (width ?? 0) > 1 && table.age[row] + (width ?? 0) > age);
  const spread = warning(
    "caution",
    "ages-grouped",
    "The table has groups of several years, within which deaths are spread by each group's ax. Expand it to single years for a closer price.",
  );
  return {
    at,
    before: age - 1 >= first ? at(age - 1) : null,
    closing: closingOf(table),
    selectedAt: null,
    warnings: grouped ? [spread] : [],
  };
}

export function ultimateRates(table: LifeTable, age: number, doubt: Warning | null): YearlyRates {
  checkWithin(table, age);
  const rates = tableRates(table, age);
  return doubt ? { ...rates, warnings: [doubt, ...rates.warnings] } : rates;
}
