import { type Warning, warning } from "@hayat/diagnostics";
import type { AgeRow } from "./age-grid.js";

function lastAge({ label }: AgeRow): number {
  return label.open ? Infinity : (label.end ?? label.start);
}

function covers(row: AgeRow, other: AgeRow): boolean {
  const [start, end] = [other.label.start, lastAge(row)];
  // 0-1 and 1-2 do not overlap: the second number of a range may be left out of it.
  return row !== other && start >= row.label.start && (start < end || start === row.label.start);
}

/**
 * Leaves out the rows that others make redundant: blank ones under an open interval or over single
 * ages, and subtotals such as 0-4 beside 0 and 1-4, or 85+ beside 85 … 95+.
 *
 * @param rows In order of age.
 */
export function withoutSubtotals<Row extends AgeRow>(
  rows: readonly Row[],
  hasValue: (row: Row) => boolean,
): { rows: readonly Row[]; warnings: Warning[] } {
  if (rows.every((row, i) => i === 0 || !covers(rows[i - 1], row)) || rows.length > 1000)
    return { rows, warnings: [] };
  const valued = rows.filter(hasValue);
  const left = rows.filter(
    (row) => hasValue(row) || !valued.some((other) => covers(row, other) || covers(other, row)),
  );
  const subtotals = left.filter((row) => {
    const parts = left.filter(
      (other) =>
        other !== row && other.label.start >= row.label.start && lastAge(other) <= lastAge(row),
    );
    return (
      parts.some(({ label }) => label.start === row.label.start) &&
      parts.some((part) => part.label.start > row.label.start && lastAge(part) === lastAge(row))
    );
  });
  const doubt = warning(
    "note",
    "subtotals-skipped",
    "The rows of {labels} are left out, since finer rows cover the same ages.",
    { labels: subtotals.map(({ text }) => text), row: subtotals[0]?.line },
  );
  return {
    rows: left.filter((row) => !subtotals.includes(row)),
    warnings: subtotals.length > 0 ? [doubt] : [],
  };
}
