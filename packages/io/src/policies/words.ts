// The cells of a policy that are words or dates. Few are distinct, so each is read once.
import { readDate } from "../cells/date-cell.js";
import { isMissingMark } from "../cells/number-cell.js";
import { squeezed } from "../cells/words.js";

const FREQUENCIES: readonly (readonly [RegExp, number | "continuous"])[] = [
  [/^(annual(ly)?|yearly|tahunan)$/, 1],
  [/^(semiannual(ly)?|halfyearly|semesteran)$/, 2],
  [/^(quarterly|triwulan(an)?|kuartalan)$/, 4],
  [/^(monthly|bulanan)$/, 12],
  [/^(fortnightly)$/, 26],
  [/^(weekly|mingguan)$/, 52],
  [/^(continuous(ly)?|kontinu)$/, "continuous"],
];
const FOR_LIFE = /^(0+([.,]0*)?|(for |whole[ -]?)?life(time)?|seumur hidup|inf(inity)?|∞)$/i;
const DAY_AND_MONTH = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;

/** Missing is null, and what `read` does not know is undefined. */
export function readWords<T>(
  cells: readonly string[],
  read: (cell: string) => T | undefined,
): (T | null | undefined)[] {
  const known = new Map<string, T | null | undefined>();
  return cells.map((cell) => {
    const value = known.get(cell);
    if (value !== undefined || known.has(cell)) return value;
    known.set(cell, isMissingMark(cell) ? null : read(cell));
    return known.get(cell);
  });
}

/** Payments a year, from a number or a word such as `monthly` or `bulanan`. */
export function frequencyOf(text: string): number | "continuous" | undefined {
  if (/^\d+([.,]0*)?$/.test(text)) return Number.parseInt(text, 10);
  return FREQUENCIES.find(([pattern]) => pattern.test(squeezed(text)))?.[1];
}

export function blankIfForLife(cells: readonly string[]): string[] {
  return readWords(cells, (cell) => (FOR_LIFE.test(cell) ? "" : cell)).map((cell) => cell ?? "");
}

/** As years with decimals. The dates that can be read in one way alone settle the order of day and month for the rest. */
export function readDates(cells: readonly string[]): (number | null | undefined)[] {
  const parts = Array.from(new Set(cells), (cell) => DAY_AND_MONTH.exec(cell));
  const [dayFirst, monthFirst] = [1, 2].map((place) =>
    parts.some((match) => Number(match?.[place]) > 12),
  );
  const order = dayFirst === monthFirst ? undefined : dayFirst ? "day-first" : "month-first";
  return readWords(cells, (cell) => readDate(cell, order) ?? undefined);
}
