import { warning } from "@hayat/diagnostics";
import type { Series } from "../../dataset.js";

/** A shorter table shows too little of its course to tell a misprint by. */
const FEWEST_ROWS = 40;

/**
 * Old tables were typed in from print. Where survivors rise just once, the value that is further
 * from its neighbours' mean is replaced by that mean, if the column then only falls.
 */
export function withoutMisprint(series: Series): Series {
  const lx = series.values.lx?.filter((value) => value !== null) ?? [];
  const risesIn = (column: readonly number[]): number[] =>
    column.flatMap((value, row) => (row > 0 && value > column[row - 1] ? [row] : []));
  const [rise, another] = risesIn(lx);
  const isInside = rise >= 2 && rise <= lx.length - 2;
  if (lx.length < Math.max(FEWEST_ROWS, series.age.length) || !isInside || another) return series;
  const meanAt = (row: number): number => (lx[row - 1] + lx[row + 1]) / 2;
  const gapAt = (row: number): number => Math.abs(lx[row] - meanAt(row));
  const row = gapAt(rise - 1) >= gapAt(rise) ? rise - 1 : rise;
  const mended = lx.with(row, meanAt(row));
  if (risesIn(mended).length > 0) return series;
  const doubt = warning(
    "caution",
    "survivors-misprinted",
    "The published lx of {value} at age {age} would make the survivors rise. It is taken for a misprint, and replaced by {mean}, the mean of its neighbours.",
    { value: lx[row], mean: mended[row], age: series.age[row] },
  );
  return { ...series, values: { lx: mended }, warnings: [...series.warnings, doubt] };
}
