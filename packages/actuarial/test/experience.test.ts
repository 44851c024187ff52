import { experienceStudy } from "@hayat/actuarial";
import { lifeTable } from "@hayat/lifetable-core";
import { expect, it } from "vitest";
import {
  codes,
  errorOf,
  expectNear,
  expectPlainData,
  expectValidTable,
} from "../../../tooling/test/helpers.js";
import { SULT, SULT_TABLE } from "./tables.js";

const age = Array.from({ length: 12 }, (_, i) => 60 + i);
const EXPECTED = [10, 12, 14, 17, 20, 24, 29, 34, 40, 47, 55, 64];
const data = {
  age,
  deaths: [14, 9, 17, 25, 22, 31, 26, 41, 44, 39, 58, 66],
  exposure: age.map(() => 1000),
};
const expected = lifeTable({
  age: [...age, 72],
  mx: [...EXPECTED.map((count) => count / 1000), 0.15],
});

// The references are from SciPy 1.17 (chi2, binomtest, norm), and for the runs from listing every order of the signs.
it("gives exact limits and the four tests", () => {
  const study = experienceStudy(data, { expected });
  expectNear(study.ages[0], { ratio: 1.4, lower: 0.76539303, upper: 2.34896211 }, 1e-7);
  expectNear(
    study.total,
    { actual: 392, expected: 366, lower: 0.96762392, upper: 1.18249476 },
    1e-7,
  );
  expectNear(
    study.tests,
    [
      { statistic: 12.738589481347, degreesOfFreedom: 12, pValue: 0.388324001516 },
      { statistic: 9, pValue: 0.14599609375 },
      { statistic: 4, pValue: 1 },
      { statistic: 1.359041771072, pValue: 0.17413335266 },
    ],
    1e-9,
  );
  expectNear(
    experienceStudy(data, { expected, parameters: 2 }).tests[0].pValue,
    0.238657045248,
    1e-9,
  );
  expectPlainData(study);
});

it("sums rows into bands", () => {
  const bands = (bands) =>
    experienceStudy(data, { expected, bands }).bands.map((band) => [band.age, band.n, band.actual]);
  expect(bands(undefined)).toEqual([
    [60, 5, 87],
    [65, 5, 181],
    [70, 2, 124],
  ]);
  expect(bands([62, 70])).toEqual([
    [60, 2, 23],
    [62, 8, 245],
    [70, 2, 124],
  ]);
});

it("weighs the table by credibility", () => {
  const { weight, factor, table, fullCredibility } = experienceStudy(data, {
    expected,
  }).credibility;
  expect(fullCredibility).toBe(1082);
  expectNear(
    [weight, factor],
    [Math.sqrt(392 / 1082), 1 + Math.sqrt(392 / 1082) * (392 / 366 - 1)],
    1e-12,
  );
  expectNear(1 - table.qx[3], (1 - expected.qx[3]) ** factor, 1e-14);
  expectValidTable(table);
  const full = experienceStudy(data, { expected, fullCredibility: 100 }).credibility.table;
  expectNear(experienceStudy(data, { expected: full }).total.ratio, 1, 1e-4);
});

it("takes initial exposure against qx, and groups against the table's own mean rate", () => {
  const initial = experienceStudy(
    { age: [65], deaths: [9], exposure: [1000] },
    { expected: SULT_TABLE, exposureType: "initial" },
  );
  const q = 1 - SULT(65, 1);
  expectNear(
    initial.total,
    { expected: 1000 * q, deviation: (9 - 1000 * q) / Math.sqrt(1000 * q * (1 - q)) },
    1e-12,
  );
  const { lx, Tx, ex } = SULT_TABLE;
  const grouped = experienceStudy(
    { age: [60, 70], deaths: [5, 50], exposure: [1000, 1000], lastWidth: null },
    { expected: SULT_TABLE },
  );
  expectNear(
    grouped.ages.map((row) => row.expected),
    [(1000 * (lx[40] - lx[50])) / (Tx[40] - Tx[50]), 1000 / ex[50]],
    1e-11,
  );
});

it("copes with empty ages and no deaths", () => {
  const study = experienceStudy(
    { age: [59, 60, 61], deaths: [null, 0, 0], exposure: [0, 100, 100] },
    { expected },
  );
  expect(study.ages[0].ratio).toBeNull();
  expectNear(study.total, { ratio: 0, lower: 0, upper: -Math.log(0.025) / 2.2 }, 1e-7);
  expect([study.cells, study.credibility.factor, codes(study)]).toEqual([1, 1, ["few-cells"]]);
  expectPlainData(study);
});

it("refuses ages outside the table, and doubts amounts given as deaths", () => {
  expect(
    errorOf(() =>
      experienceStudy({ age: [59, 60], deaths: [1, 1], exposure: [9, 9] }, { expected }),
    ).where,
  ).toEqual({ age: 59 });
  expect(
    codes(
      experienceStudy({ ...data, deaths: data.deaths.map((count) => 100 * count) }, { expected }),
    ),
  ).toEqual(["ratio-implausible"]);
});

it("finds deviations that come in clumps", () => {
  const runsOf = (signs) =>
    experienceStudy(
      { ...data, deaths: EXPECTED.map((count, i) => count + (signs[i] === "+" ? 1 : -1)) },
      { expected },
    ).tests[2];
  // Of the 924 orders of six and six, 7 have one run of pluses and 105 have two.
  expectNear(runsOf("---++++++---"), { statistic: 1, pValue: 7 / 924 }, 1e-12);
  expectNear(runsOf("+--+++++----"), { statistic: 2, pValue: 112 / 924 }, 1e-12);
});
