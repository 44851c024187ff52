import type { LifeTable, Sex } from "./types.js";

/** Probabilities of dying in the first years after a life was accepted for insurance. */
export interface SelectRates {
  /** Whole ages at selection, rising. */
  readonly issueAge: readonly number[];
  /** `qx[i][t]` is for the life selected at `issueAge[i]`, in the year that starts `t` years later. Null where the table has none. */
  readonly qx: readonly (readonly (number | null)[])[];
}

export interface SelectTable {
  readonly kind: "select-table";
  readonly select: SelectRates;
  /** By attained age, for the years after the select period. */
  readonly ultimate: LifeTable;
}

/** Yearly falls in mortality: q(x, y) = q(x, y − 1) × (1 − rate(x, y)). */
export interface ImprovementScale {
  readonly kind: "improvement-scale";
  readonly sex: Sex | null;
  /** Whole ages, rising. */
  readonly age: readonly number[];
  /** Calendar years, rising. Null if one rate holds for every year. */
  readonly year: readonly number[] | null;
  /** `rates[i][j]` is for `age[i]` and `year[j]`. Without years, each age has one rate. */
  readonly rates: readonly (readonly number[])[];
}
