import type {
  ImprovementScale,
  LifeTable,
  SelectTable,
  SurvivalFunction,
} from "@hayat/lifetable-core";

/** One rate for both sexes: at each age, the weighted mean of their qx. */
export interface UnisexBlend {
  readonly kind: "unisex-blend";
  readonly female: Mortality;
  readonly male: Mortality;
  /** The weight of the men's rates, from 0 to 1. */
  readonly maleShare: number;
}

/** Period tables over time. A life takes the rate of each age from the year in which it has that age. */
export interface CohortMortality {
  readonly kind: "cohort-mortality";
  readonly valuationYear: number;
  /** Rising. Between two years qx is interpolated geometrically, and the last year's rates hold after it. */
  readonly year: readonly number[];
  /** One for each year. */
  readonly tables: readonly LifeTable[];
}

/** For a law or a continuous curve, give its `survival` function. */
export type Mortality = LifeTable | SelectTable | CohortMortality | UnisexBlend | SurvivalFunction;

export interface Improvement {
  readonly scale: ImprovementScale;
  /** The calendar year of the table's rates. */
  readonly baseYear: number;
  readonly valuationYear: number;
  /** `cohort` (default) goes on improving as the life ages; `period` stops at the valuation year. */
  readonly basis?: "period" | "cohort";
}

/** A person, and the mortality that is assumed for them. */
export interface Life {
  readonly mortality: Mortality;
  /** The exact age now. It need not be whole. */
  readonly age: number;
  /** The age at selection, on a select table. Default: selected now. For no selection, give the table's `ultimate`. */
  readonly selectedAt?: number;
  /** Years added to the age, or taken from it. */
  readonly rating?: number;
  /** Multiplies every qx: 1.5 is 150% of the table. No qx passes 1, and a closing 1 stays. */
  readonly loading?: number;
  readonly improvement?: Improvement;
}

/**
 * How the year between two whole ages is filled in: by uniform deaths, a constant force, Balducci's
 * hyperbola, or a survival function's own values. Woolhouse's formula, to two or three terms, values
 * payments within the year from its two ends alone.
 */
export const FRACTIONAL_METHODS = [
  "udd",
  "constant-force",
  "balducci",
  "exact",
  "woolhouse2",
  "woolhouse3",
] as const;

export type FractionalMethod = (typeof FRACTIONAL_METHODS)[number];

export const CLOSING_CHOICES = ["extend", "cut"] as const;

export interface SurvivalOptions {
  /** Default: `udd` for a table, `exact` for a survival function. */
  readonly fractional?: FractionalMethod;
  /** After a table's data end, `extend` (default) follows its tail, and with `cut` all die within a year. */
  readonly closing?: (typeof CLOSING_CHOICES)[number];
  /** Nobody lives beyond this age. Default 150. */
  readonly limitingAge?: number;
}

/** What is assumed from the age at which the data end. */
export interface Closing {
  /**
   * `table-ends`: by the table itself nobody reaches the age. `open-rate`: the open interval's rate
   * holds at every later age. `fitted-tail`: the table's extrapolation. `cut`: all die within a year.
   * `limiting-age`: nobody reaches the age.
   */
  readonly rule: "table-ends" | "open-rate" | "fitted-tail" | "cut" | "limiting-age";
  readonly age: number;
}
