// What the other columns of a published life table add to the one that it is built from.
import { type Warning, warning } from "@hayat/diagnostics";
import type { Measure, Series } from "@hayat/io";

/** An ax is taken from Lx only where rounding leaves it uncertain by less than this share of the interval. */
const AX_PRECISION = 0.02;
/** Tables that stop before this age have lost rows, not reached their end. */
const EARLIEST_END = 75;
/** From this age the life table itself deals with missing rows. */
const RAGGED_FROM = 95;

function halfDigit({ decimals }: Series, measure: Measure): number {
  return 0.5 * 10 ** -(decimals[measure] ?? 0);
}

/** From Lx = n·l(x+n) + ax·dx. */
function axOfPersonYears(series: Series): (number | null)[] | undefined {
  const { age, values } = series;
  const { lx, Lx } = values;
  if (!lx || !Lx) return undefined;
  return age.map((start, row) => {
    const [alive, next, lived] = [lx[row], lx[row + 1] ?? null, Lx[row]];
    if (alive === null || next === null || lived === null || alive <= next) return null;
    const [n, deaths] = [age[row + 1] - start, alive - next];
    const ax = (lived - n * next) / deaths;
    const uncertainty = (halfDigit(series, "Lx") + n * halfDigit(series, "lx")) / deaths;
    return ax > 0 && ax < n && uncertainty < AX_PRECISION * n ? ax : null;
  });
}

/** Chiang's tables give ax as a share of the interval. In years, that of a five-year group is about 2.5. */
function isShareOfInterval({ age, values }: Series): boolean {
  const wide = age.slice(0, -1).flatMap((start, row) => {
    const ax = values.ax?.[row] ?? null;
    return start >= 5 && start < 80 && age[row + 1] - start >= 5 && ax !== null ? [ax] : [];
  });
  return wide.length > 0 && wide.every((ax) => ax > 0.2 && ax < 0.8);
}

/** The series with its ax in years: the file's own, or that which its Lx implies. */
export function withGivenAx(series: Series): Series {
  const { age, values, decimals, warnings } = series;
  if (!values.ax) {
    const ax = axOfPersonYears(series);
    if (!ax?.some((value) => value !== null)) return series;
    return { ...series, values: { ...values, ax }, decimals: { ...decimals, ax: 2 } };
  }
  if (!isShareOfInterval(series)) return series;
  const ax = values.ax.map((share, row) =>
    share === null || row === age.length - 1 ? null : share * (age[row + 1] - age[row]),
  );
  const note = warning(
    "note",
    "ax-as-share",
    "The file's ax is read as a share of each interval, since it is about 0.5 in groups of five years or more.",
  );
  return { ...series, values: { ...values, ax }, warnings: [...warnings, note] };
}

/** In a file of several tables, some may stop before the last age. */
export function withoutBlankEnd(series: Series, measure: Measure): Series {
  const { age, values, rows, warnings } = series;
  const end = (values[measure] ?? []).findLastIndex((value) => value !== null) + 1;
  if (end === 0 || end > age.length - 2 || age[end] < EARLIEST_END || age[end] >= RAGGED_FROM)
    return series;
  const kept = Object.fromEntries(
    Object.entries(values).map(([name, column]) => [name, column.slice(0, end)]),
  );
  const doubt: Warning = warning(
    "caution",
    "top-rows-unusable",
    "{column} is missing or impossible at age {age}, so the rows from there are left out.",
    { column: measure, age: age[end] },
  );
  const cut = { age: age.slice(0, end), rows: rows.slice(0, end), values: kept };
  return {
    ...series,
    ...cut,
    last: "closed",
    lastWidth: age[end] - age[end - 1],
    warnings: [...warnings, doubt],
  };
}

/** The file's life expectancy at the last age. */
function lastExpectancy({ values }: Series): number | null {
  const [ex, lx, Tx] = [values.ex?.at(-1), values.lx?.at(-1), values.Tx?.at(-1)];
  return ex || (lx && Tx ? Tx / lx : null);
}

/** A closed last row's ex includes the later ages: ex = ax·qx + (1 − qx)(n + e(x+n)). */
function rateAfterLastRow(series: Series): number | undefined {
  const { age, values, lastWidth } = series;
  const [ex, qx] = [lastExpectancy(series), values.qx?.at(-1) ?? null];
  if (ex === null || qx === null || qx > 0.9 || age.length < 2) return undefined;
  const n = lastWidth ?? age[age.length - 1] - age[age.length - 2];
  const later = (ex - (qx * n) / 2) / (1 - qx) - n;
  // A table that drops its survivors leaves next to nothing here, and says nothing of them.
  return later > ex / 3 ? 1 / later : undefined;
}

/** The open interval's rate, where the file's other columns give it. */
export function givenOpenRate(series: Series, measure: Measure): number | undefined {
  const { values, last } = series;
  const byCohort = measure === "lx" || measure === "dx";
  if (last === "closed" && !byCohort)
    return measure === "deaths" ? undefined : rateAfterLastRow(series);
  if (measure === "mx" || measure === "deaths") return undefined;
  const [lx, Lx] = [values.lx?.at(-1), values.Lx?.at(-1)];
  const ex = lastExpectancy(series);
  if (ex !== null) return 1 / ex;
  return last === "closed" ? undefined : values.mx?.at(-1) || (lx && Lx ? lx / Lx : undefined);
}
