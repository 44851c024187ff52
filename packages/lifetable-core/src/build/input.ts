import {
  checkChoice,
  checkLength,
  checkNumber,
  hayatError,
  type Warning,
} from "@hayat/diagnostics";
import { checkAges, usualLastWidth } from "../ages.js";
import type { TableRows } from "../assemble.js";
import { AX_RULES, type AxRule, type AxSettings } from "../ax-rules.js";
import { INFANT_RULES, type InfantRule } from "../childhood.js";
import type { Closing } from "../closing.js";
import { type Column, type Counts, SEXES, type Sex } from "../types.js";

/** Exactly one measure of mortality. */
export type MortalityColumns =
  | { readonly mx: Column }
  | { readonly qx: Column }
  | { readonly lx: Column }
  | { readonly dx: Column }
  | { readonly deaths: Column; readonly exposure: Column };

export type LifeTableData = MortalityColumns & {
  /** The age at which each interval starts. */
  readonly age: ArrayLike<number>;
  /** Known values of ax, in years. The rules fill in where it is null. */
  readonly ax?: Column;
};

export interface LifeTableOptions {
  /** It selects the infant rule. Without it, the mean of the two sexes' rules is used. */
  readonly sex?: Sex | null;
  /** Survivors at the first age. Default 100,000. */
  readonly radix?: number;
  /** Default `half` for single years, else `un`. */
  readonly ax?: AxRule;
  /** The rule under age 5 (default `andreev-kingkade`), or a0 itself. */
  readonly infant?: InfantRule | number;
  /**
   * Whether the last row is an open interval. By default it is, except where its qx is below 1, or
   * is 1 at a single year of age at which open intervals do not usually start.
   */
  readonly last?: "open" | "closed";
  /** The width of a closed last row. Default: that of the row before. */
  readonly lastWidth?: number;
  /** The open interval's death rate, 1/ex, which qx, lx and dx do not give. Default: extrapolated. */
  readonly openRate?: number;
  /** Pools the ages from this one into the open interval. */
  readonly openAge?: number;
  /** The unit of mx or qx: 1000 for values per 1,000. Default 1. */
  readonly per?: number;
}

export interface Settings {
  readonly age: readonly number[];
  readonly radix: number;
  readonly ax: AxSettings;
  readonly last: "open" | "closed" | undefined;
  readonly lastWidth: number;
  readonly openRate: number | undefined;
  readonly per: number;
}

/** What each kind of data is turned into. */
export interface Built {
  readonly rows: TableRows;
  /** Present if the open rate was extrapolated. */
  readonly closing: Closing | null;
  readonly counts: Counts | null;
  readonly warnings: readonly Warning[];
}

/** From this age, gaps in the data are ordinary: the table is closed before them. */
export const RAGGED_FROM = 95;

/** Copies a column of numbers that are not negative, in units of `per`. */
export function readColumn(
  column: string,
  values: Column,
  age: readonly number[],
  per = 1,
): (number | null)[] {
  checkLength(column, values, age.length);
  const copy: (number | null)[] = [];
  for (let row = 0; row < age.length; row++) {
    const value = values[row];
    if (value === null) copy.push(null);
    else if (typeof value === "number" && value >= 0 && value < Infinity) copy.push(value / per);
    else {
      throw hayatError(
        "invalid-value",
        "{column} is {value} at age {age}, but must be a number that is not negative. Correct it, or mark it as missing.",
        { column, value: typeof value === "number" ? value : String(value), age: age[row] },
      );
    }
  }
  return copy;
}

function missingValue(column: string, age: number): Error {
  return hayatError(
    "missing-value",
    "{column} is missing at age {age}. Fill it in, or merge that age with its neighbour.",
    { column, age },
  );
}

/** The values before the first missing one, which only the oldest ages may have. */
export function beforeGap(
  column: string,
  values: (number | null)[],
  age: readonly number[],
): number[] {
  const gap = values.indexOf(null);
  if (gap < 0) return values as number[];
  if (gap > 0 && age[gap] >= RAGGED_FROM) return values.slice(0, gap) as number[];
  throw missingValue(column, age[gap]);
}

/** As `readColumn`, for a column in which nothing may be missing. */
export function completeColumn(column: string, values: Column, age: readonly number[]): number[] {
  return readColumn(column, values, age).map((value, row) => {
    if (value === null) throw missingValue(column, age[row]);
    return value;
  });
}

/** The edges of the first `rows` rows, taken as closed. */
export function edgesOfRows({ age, lastWidth }: Settings, rows: number): number[] {
  return rows < age.length ? age.slice(0, rows + 1) : [...age, age[rows - 1] + lastWidth];
}

function givenAx(data: LifeTableData, age: readonly number[], infant: InfantRule | number): Column {
  const given = data.ax ? readColumn("ax", data.ax, age) : [];
  if (typeof infant === "number" && age[0] === 0 && age[1] === 1) {
    given[0] = checkNumber("infant", infant, { above: 0, below: 1 });
  }
  for (let row = 0; row < Math.min(given.length, age.length - 1); row++) {
    const [ax, n] = [given[row], age[row + 1] - age[row]];
    if (ax === null || ax <= n) continue;
    throw hayatError(
      "ax-too-large",
      "ax is {ax} at age {age}, more than the interval's {n} years. Give ax in years, or leave it out.",
      { ax, n, age: age[row] },
    );
  }
  return given;
}

export function resolveSettings(data: LifeTableData, options: LifeTableOptions): Settings {
  const age = checkAges(data.age);
  const single = age.every((start, row) => row === 0 || start - age[row - 1] <= 1);
  const {
    sex = null,
    radix = 100_000,
    ax = single ? "half" : "un",
    infant = "andreev-kingkade",
  } = options;
  const { last, lastWidth = usualLastWidth(age), openRate, per = 1 } = options;
  return {
    age,
    radix: checkNumber("radix", radix, { min: 1e-100, max: 1e100 }),
    ax: {
      rule: checkChoice("ax", ax, AX_RULES),
      infant:
        typeof infant === "number"
          ? "andreev-kingkade"
          : checkChoice("infant", infant, INFANT_RULES),
      sex: sex === null ? null : checkChoice("sex", sex, SEXES),
      given: givenAx(data, age, infant),
    },
    last: last === undefined ? last : checkChoice("last", last, ["open", "closed"]),
    lastWidth: checkNumber("lastWidth", lastWidth, { above: 0, max: 150 }),
    openRate:
      openRate === undefined ? openRate : checkNumber("openRate", openRate, { min: 1e-100 }),
    per: checkNumber("per", per, { above: 0 }),
  };
}
