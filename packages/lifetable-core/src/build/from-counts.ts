import { hayatError, type Warning, warning } from "@hayat/diagnostics";
import { rowOfAge } from "../ages.js";
import type { Column } from "../types.js";
import { buildOnRates } from "./from-rates.js";
import { type Built, RAGGED_FROM, readColumn, type Settings } from "./input.js";
import { checkRateLevels } from "./plausibility.js";

/** A small population may have nobody at all at some age from this one on. */
const EMPTY_FROM = 80;
/** A village may from an earlier one, if the age before has only a handful. */
const VILLAGE = { emptyFrom: 60, handful: 10 };

interface Row {
  readonly deaths: number | null;
  readonly exposure: number | null;
}

/**
 * The first row that gives no rate, or the number of rows. Only the oldest ages may be such, and
 * rows with complete counts from `pooledFrom` on.
 */
function firstWithoutRate(
  rows: readonly Row[],
  age: readonly number[],
  pooledFrom: number,
): number {
  const gap = rows.findIndex(
    ({ deaths, exposure }, row) =>
      deaths === null || exposure === null || (exposure === 0 && row < pooledFrom),
  );
  if (gap < 0) return rows.length;
  const { deaths, exposure } = rows[gap];
  const empty = deaths === 0 && exposure === 0;
  const emptyFrom =
    (rows[gap - 1]?.exposure ?? Infinity) < VILLAGE.handful ? VILLAGE.emptyFrom : EMPTY_FROM;
  if (gap > 0 && age[gap] >= (empty ? emptyFrom : RAGGED_FROM)) return gap;
  throw hayatError(
    "no-rate",
    "Age {age} has no death rate: deaths are {deaths} and exposure is {exposure}. Fill them in, merge that age with its neighbour, or lower `openAge`.",
    { age: age[gap], deaths: deaths ?? "missing", exposure: exposure ?? "missing" },
  );
}

/** The sum of the rows. Exposure whose deaths are unknown cannot count. */
function pool(rows: readonly Row[]): { deaths: number; exposure: number } {
  const total = { deaths: 0, exposure: 0 };
  for (const { deaths, exposure } of rows) {
    if (deaths === null) continue;
    total.deaths += deaths;
    total.exposure += exposure ?? 0;
  }
  return total;
}

/** The oldest row, up to `wanted`, from which the pooled counts give a positive rate. */
function usableOpenRow(rows: readonly Row[], wanted: number): number {
  for (let row = wanted; row >= 0; row--) {
    const { deaths, exposure } = pool(rows.slice(row));
    if (deaths > 0 && exposure > 0) return row;
  }
  throw hayatError(
    "no-deaths-at-all",
    "Nobody dies at any age. Check the column, or pool more years or areas.",
  );
}

export function fromCounts(
  data: { deaths: Column; exposure: Column },
  settings: Settings,
  openAge: number | undefined,
): Built {
  const { age } = settings;
  const exposures = readColumn("exposure", data.exposure, age);
  const rows = readColumn("deaths", data.deaths, age).map((deaths, row) => ({
    deaths,
    exposure: exposures[row],
  }));
  const wanted = openAge === undefined ? age.length - 1 : rowOfAge(age, openAge, "openAge");
  const gap = firstWithoutRate(
    rows,
    age,
    openAge === undefined || settings.last === "closed" ? age.length : wanted,
  );
  const allClosed = settings.last === "closed" && gap === age.length;
  const last = allClosed ? age.length - 1 : usableOpenRow(rows, Math.min(gap, wanted));
  const kept = [...rows.slice(0, last).map((row) => pool([row])), pool(rows.slice(last))];
  const deaths = kept.map((row) => row.deaths);
  const exposure = kept.map((row) => row.exposure);
  const rates = kept.map((row) => row.deaths / row.exposure);
  const warnings: Warning[] = checkRateLevels(age, rates, deaths);
  if (!allClosed && last < wanted) {
    warnings.push(
      warning(
        "caution",
        "top-ages-pooled",
        "Deaths or exposure run out at the oldest ages, so those from {age} are pooled into the open interval.",
        { age: age[last] },
      ),
    );
  }
  const built = buildOnRates(rates, !allClosed, settings, warnings);
  const added = built.rows.age.slice(kept.length).map(() => 0);
  return { ...built, counts: { deaths: [...deaths, ...added], exposure: [...exposure, ...added] } };
}
