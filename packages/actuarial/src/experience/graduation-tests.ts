// The usual tests of whether deaths agree with a table. Each works on the standardised deviations.
import { logGamma, logNormalSurvival, logUpperGamma, sum } from "@hayat/numerics";

export interface Cell {
  readonly actual: number;
  readonly expected: number;
  readonly variance: number;
}

export interface GraduationTest {
  readonly test: "chi-squared" | "signs" | "runs" | "cumulative-deviations";
  /** The sum of squared deviations; the number of positive ones; the number of runs of positive ones; their standardised total. */
  readonly statistic: number;
  /** For `chi-squared`. */
  readonly degreesOfFreedom: number | null;
  /** Null where the cells are too few. `signs` and `cumulative-deviations` are two-sided; `runs` is against too few. */
  readonly pValue: number | null;
}

/** Below this many expected deaths a deviation is too far from normal. */
export const FEWEST_EXPECTED = 5;
/** A deviation this small is rounding, and has no sign. */
const NO_DEVIATION = 1e-6;

export function addCells(cells: readonly Cell[]): Cell {
  const total = (name: keyof Cell): number => sum(cells.map((cell) => cell[name]));
  return { actual: total("actual"), expected: total("expected"), variance: total("variance") };
}

export function deviationOf({ actual, expected, variance }: Cell): number | null {
  return variance > 0 ? (actual - expected) / Math.sqrt(variance) : null;
}

/** Joins neighbours until each expects enough deaths. What is left at the top joins the last. */
export function pooledCells(cells: readonly Cell[]): Cell[] {
  const pooled: Cell[] = [];
  for (const cell of cells) {
    const short = pooled.length > 0 && pooled[pooled.length - 1].expected < FEWEST_EXPECTED;
    pooled.push(short ? addCells([...pooled.splice(-1), cell]) : cell);
  }
  if (pooled.length > 1 && pooled[pooled.length - 1].expected < FEWEST_EXPECTED)
    pooled.push(addCells(pooled.splice(-2)));
  return pooled;
}

function logChoose(n: number, k: number): number {
  return k < 0 || k > n ? -Infinity : logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
}

function probabilityUpTo(most: number, logProbability: (count: number) => number): number {
  return Math.min(
    1,
    sum(Array.from({ length: most + 1 }, (_, count) => Math.exp(logProbability(count)))),
  );
}

/** @param parameters Those that were fitted to these very deaths. */
export function graduationTests(cells: readonly Cell[], parameters: number): GraduationTest[] {
  const deviations = cells.flatMap((cell) => deviationOf(cell) ?? []);
  const squares = sum(deviations.map((z) => z * z));
  const freedom = deviations.length - parameters;
  const signs = deviations.filter((z) => Math.abs(z) > NO_DEVIATION).map((z) => z > 0);
  const positive = signs.filter(Boolean).length;
  const negative = signs.length - positive;
  const runs = signs.filter((sign, i) => sign && !signs[i - 1]).length;
  const total = deviationOf(addCells(cells));
  const signsTail = probabilityUpTo(
    Math.min(positive, negative),
    (count) => logChoose(signs.length, count) - signs.length * Math.LN2,
  );
  // Stevens's exact distribution of the number of positive runs.
  const runsTail = probabilityUpTo(
    runs,
    (count) =>
      logChoose(positive - 1, count - 1) +
      logChoose(negative + 1, count) -
      logChoose(signs.length, positive),
  );
  return [
    {
      test: "chi-squared",
      statistic: squares,
      degreesOfFreedom: Math.max(0, freedom),
      pValue: freedom > 0 ? Math.exp(logUpperGamma(freedom / 2, squares / 2)) : null,
    },
    {
      test: "signs",
      statistic: positive,
      degreesOfFreedom: null,
      pValue: signs.length > 0 ? Math.min(1, 2 * signsTail) : null,
    },
    {
      test: "runs",
      statistic: runs,
      degreesOfFreedom: null,
      pValue: positive > 0 && negative > 0 ? runsTail : null,
    },
    {
      test: "cumulative-deviations",
      statistic: total ?? 0,
      degreesOfFreedom: null,
      pValue: total === null ? null : Math.min(1, 2 * Math.exp(logNormalSurvival(Math.abs(total)))),
    },
  ];
}
