import { checkNumber, hayatError } from "@hayat/diagnostics";
import {
  type Column,
  checkAges,
  closedEdges,
  type LifeTable,
  lifeExpectancy,
  MAX_AGE,
  readColumn,
  survivalFunction,
  usualLastWidth,
} from "@hayat/lifetable-core";
import type { Cell } from "./graduation-tests.js";

export interface Experience {
  /** The age at which each row starts. */
  readonly age: ArrayLike<number>;
  /** Numbers of lives: the intervals and tests do not hold for amounts. */
  readonly deaths: Column;
  readonly exposure: Column;
  /** The width of the last row; null if it is open. Default: that of the row before. */
  readonly lastWidth?: number | null;
}

/** `central` is person-years lived. `initial` counts those who die for the whole year. */
export const EXPOSURE_TYPES = ["central", "initial"] as const;

export type ExposureType = (typeof EXPOSURE_TYPES)[number];

export interface AgeCell extends Cell {
  readonly age: number;
  readonly n: number | null;
  readonly exposure: number;
}

/** The table's deaths between two ages: for each person-year, or for each life that starts a year. */
function expectedRate(table: LifeTable, age: number, n: number | null, type: ExposureType): number {
  const end = table.open ? MAX_AGE : (closedEdges(table).at(-1) ?? 0);
  if (age < table.age[0] || age >= end) {
    throw hayatError(
      "experience-outside-table",
      "There is exposure at age {age}, but the expected table runs from {firstAge} to {lastAge}. Choose `ages` within it.",
      { age, firstAge: table.age[0], lastAge: table.age[table.age.length - 1] },
    );
  }
  const row = table.age.indexOf(age);
  if (table.n[row] === n && (type === "central" || n === 1))
    return type === "central" ? table.mx[row] : table.qx[row];
  const survival = survivalFunction(table);
  const left = n === null ? 0 : survival(age, n);
  if (type === "central")
    return (
      (1 - left) /
      (lifeExpectancy(table, age) -
        (n !== null && left > 0 ? left * lifeExpectancy(table, age + n) : 0))
    );
  let starters = 0;
  for (let year = 0; year < (n ?? MAX_AGE); year++) starters += survival(age, year);
  return (1 - left) / starters;
}

export function expectedDeaths(data: Experience, table: LifeTable, type: ExposureType): AgeCell[] {
  const ages = checkAges(data.age);
  const { lastWidth = usualLastWidth(ages) } = data;
  if (lastWidth !== null) checkNumber("lastWidth", lastWidth, { above: 0 });
  const [deaths, exposures] = [
    readColumn("deaths", data.deaths, ages),
    readColumn("exposure", data.exposure, ages),
  ];
  return ages.map((age, row) => {
    const [actual, exposure] = [deaths[row], exposures[row]];
    const n = row + 1 < ages.length ? ages[row + 1] - age : lastWidth;
    if (!actual && !exposure) return { age, n, exposure: 0, actual: 0, expected: 0, variance: 0 };
    if (actual === null || exposure === null) {
      throw hayatError(
        "missing-value",
        "{column} is missing at age {age}. Fill it in, or merge that age with its neighbour.",
        {
          column: actual === null ? "deaths" : "exposure",
          age,
        },
      );
    }
    if (type === "initial" && actual > exposure) {
      throw hayatError(
        "deaths-exceed-lives",
        "There are {deaths} deaths at age {age}, among only {exposure} lives. Correct them, or set `exposureType` to central.",
        {
          age,
          deaths: actual,
          exposure,
        },
      );
    }
    const rate = exposure > 0 ? expectedRate(table, age, n, type) : 0;
    const expected = exposure * rate;
    return {
      age,
      n,
      exposure,
      actual,
      expected,
      variance: type === "central" ? expected : expected * (1 - rate),
    };
  });
}
