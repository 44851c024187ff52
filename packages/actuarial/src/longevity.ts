import { checkNumber, warning } from "@hayat/diagnostics";
import { cohortTable, type LifeTable, type MortalitySurface } from "@hayat/lifetable-core";
import { mean, sortedQuantile } from "@hayat/numerics";
import { type Basis, expectedValue, resolveBasis } from "./core/basis.js";
import { type Contract, fullStreams } from "./core/contract.js";
import { type Described, describe } from "./core/conventions.js";
import { checkValuationYear } from "./mortality/cohort-rates.js";
import type { Life } from "./mortality/life.js";

/** A second life shares the first's paths, unless it has a `mortality` of its own. */
export interface LongevityOptions extends Omit<Basis, "mortality" | "improvement" | "selectedAt"> {
  /** The central forecast: a forecast's `surface`. */
  readonly forecast: MortalitySurface;
  /**
   * Simulated futures. They should carry trend and parameter risk but no single year's noise:
   * `simulateMortality(fit, { paths, interval: "trend", driftUncertainty: true, replicates })`.
   */
  readonly paths: Iterable<MortalitySurface>;
  /** Default: the forecast's first year. */
  readonly valuationYear?: number;
  /** Of the interval, in per cent. Default 95. */
  readonly level?: number;
  /** Of the stressed value, in per cent. Default 99.5. */
  readonly quantile?: number;
  /** Applied to each table before it is priced, such as an expansion to single years with a tail. */
  readonly complete?: (table: LifeTable) => LifeTable;
}

/** A contract's expected value under a forecast, and over the futures that may come instead. */
export interface LongevityRisk extends Described {
  readonly kind: "longevity-risk";
  readonly valuationYear: number;
  /** For the cohort, on the central forecast. */
  readonly value: number;
  /** On the valuation year's rates, with no later improvement. */
  readonly periodValue: number;
  /** One for each path, in rising order. */
  readonly values: readonly number[];
  readonly mean: number;
  readonly standardDeviation: number;
  readonly level: number;
  readonly lower: number;
  readonly upper: number;
  readonly quantile: number;
  /** The value at that quantile of the paths. */
  readonly stressedValue: number;
  /** `stressedValue` − `value`. */
  readonly margin: number;
}

/** A table starts this long before the life's age, so that its tail has ages to be fitted to. */
const RUN_UP = 20;
const FAR = 1000;
/** A quantile needs this many paths beyond it to be steady. */
const FEWEST_BEYOND = 10;

/** The table of those of this age in this year. Before and after the surface, its nearest year holds. */
function diagonal(surface: MortalitySurface, age: number, valuationYear: number): LifeTable {
  const { year, mx } = surface;
  const last = year.length - 1;
  const oldest = Math.min(age, surface.age[surface.age.length - 1]);
  const from = surface.age.findLast((start) => start <= oldest - RUN_UP) ?? surface.age[0];
  return cohortTable(
    { ...surface, year: [year[0] - FAR, ...year, year[last] + FAR], mx: [mx[0], ...mx, mx[last]] },
    { age: from, year: valuationYear - (Math.floor(age) - from) },
  );
}

/** The surface with one year's rates in every year. */
function frozen(surface: MortalitySurface, valuationYear: number): MortalitySurface {
  const { year, mx } = surface;
  const later = year.findIndex((value) => value >= valuationYear);
  const [before, after] =
    later < 0 ? [year.length - 1, year.length - 1] : [Math.max(0, later - 1), later];
  const share =
    before === after ? 1 : (valuationYear - year[before]) / (year[after] - year[before]);
  const rates = mx[after].map(
    (rate, x) => rate && (mx[before][x] ?? rate) ** (1 - share) * rate ** share,
  );
  return { ...surface, year: [valuationYear], mx: [rates] };
}

/**
 * The cohort's price, next to the period price, and its distribution over simulated paths. The chance
 * of when each person dies is not in it: a large portfolio evens that out.
 */
export function longevityRisk(contract: Contract, options: LongevityOptions): LongevityRisk {
  const { forecast, paths, second, level = 95, quantile = 99.5 } = options;
  const { valuationYear = Math.ceil(forecast.year[0]), complete = (table): LifeTable => table } =
    options;
  checkValuationYear(valuationYear, forecast.year);
  checkNumber("age", options.age, { min: 0 });
  const tail = (1 - checkNumber("level", level, { min: 50, below: 100 }) / 100) / 2;
  checkNumber("quantile", quantile, { min: 50, below: 100 });
  const streams = fullStreams(contract);
  const basisOn = (surface: MortalitySurface): Basis => {
    const tableOf = ({ age, rating = 0 }: Pick<Life, "age" | "rating">): LifeTable =>
      complete(diagonal(surface, age + rating, valuationYear));
    return {
      ...options,
      mortality: tableOf(options),
      second: second && { ...second, mortality: second.mortality ?? tableOf(second) },
    };
  };
  const valueOn = (surface: MortalitySurface): number =>
    expectedValue(streams, resolveBasis(basisOn(surface)));

  const central = basisOn(forecast);
  const resolved = resolveBasis(central);
  const cohort = { valuationYear, lastYear: forecast.year[forecast.year.length - 1] };
  const lives = resolved.lives.map((life, i) =>
    i > 0 && second?.mortality ? life : { ...life, cohort },
  );
  const described = describe(contract.name, streams, central, { ...resolved, lives });
  const value = expectedValue(streams, resolved);
  const values = Array.from(paths, valueOn).sort((a, b) => a - b);
  checkNumber("paths", values.length, { min: 2 });
  const average = mean(values);
  const stressedValue = sortedQuantile(values, quantile / 100);
  const needed = Math.round(FEWEST_BEYOND / (1 - quantile / 100));
  const unsteady = warning(
    "caution",
    "few-paths",
    "The {quantile}% quantile of {paths} paths is unsteady. Set `paths` to {needed} or more.",
    { quantile, paths: values.length, needed },
  );
  return {
    kind: "longevity-risk",
    valuationYear,
    value,
    periodValue: valueOn(frozen(forecast, valuationYear)),
    values,
    mean: average,
    standardDeviation: Math.sqrt(
      (mean(values.map((each) => (each - average) ** 2)) * values.length) / (values.length - 1),
    ),
    level,
    lower: sortedQuantile(values, tail),
    upper: sortedQuantile(values, 1 - tail),
    quantile,
    stressedValue,
    margin: stressedValue - value,
    ...described,
    warnings: [...described.warnings, ...(values.length < needed ? [unsteady] : [])],
  };
}
