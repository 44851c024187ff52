import {
  abridge,
  causeDeletedTable,
  decomposeGap,
  decrementTable,
  EUROPEAN_STANDARD,
  healthExpectancy,
  lifeTable,
  scaleHazard,
  standardisedRate,
  WHO_STANDARD,
} from "@hayat/lifetable-core";
import { sum } from "@hayat/numerics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  anySchedule,
  BPS_FEMALE,
  codes,
  errorOf,
  expectNear,
  expectPlainData,
  expectValidTable,
  forAll,
} from "../../../tooling/test/helpers.js";

const { age, mx } = BPS_FEMALE;
const from = lifeTable(BPS_FEMALE);
const to = lifeTable({ age, mx: mx.map((rate, row) => rate * (0.5 + row / 40)) });
const constant = (rates, ages = age) =>
  lifeTable({ age: ages, mx: rates }, { ax: "constant-hazard", infant: "none" });

describe("decomposeGap", () => {
  it("is Arriaga's formula, as Preston, Heuveline and Guillot write it", () => {
    const expected = age.map((_, x) => {
      const direct = (from.lx[x] / 1e5) * (to.Lx[x] / to.lx[x] - from.Lx[x] / from.lx[x]);
      return x + 1 === age.length
        ? direct
        : direct + (to.Tx[x + 1] / 1e5) * (from.lx[x] / to.lx[x] - from.lx[x + 1] / to.lx[x + 1]);
    });
    expectNear(decomposeGap({ from, to }).contribution, expected, 1e-9, 1e-14);
  });

  it("has parts that sum to the gap, by age and by cause, on any two grids", () => {
    forAll(
      fc.tuple(anySchedule, anySchedule, fc.constantFrom("arriaga", "symmetric")),
      ([one, other, method]) => {
        const tables = { from: lifeTable(one, { radix: 1 }), to: lifeTable(other) };
        const shared = tables.from.age.find((start) => tables.to.age.includes(start));
        if (shared === undefined) return;
        const causesOf = ({ age: ages }, step) => ({
          causes: {
            a: ages.map((x) => x % step),
            b: ages.map(() => 2),
            [`c${step}`]: ages.map(() => 1),
          },
        });
        const result = decomposeGap(tables, {
          method,
          causes: { from: causesOf(tables.from, 3), to: causesOf(tables.to, 7) },
        });
        const expectancy = ({ age: ages, ex }) => ex[ages.indexOf(shared)];
        expectNear(
          sum(result.contribution),
          expectancy(tables.to) - expectancy(tables.from),
          1e-10,
          1e-10,
        );
        expectNear(
          result.age.map((_, row) => sum(Object.values(result.causes).map((parts) => parts[row]))),
          result.contribution,
          1e-9,
          1e-10,
        );
        expectPlainData(result);
      },
    );
  });

  it("only turns its signs when the symmetric tables are swapped", () => {
    const back = decomposeGap({ from: to, to: from }, { method: "symmetric" }).contribution;
    expectNear(
      decomposeGap({ from, to }, { method: "symmetric" }).contribution,
      back.map((part) => -part),
      1e-12,
    );
  });

  it("gives wider groups the sum of their parts, and starts at any age", () => {
    const fine = decomposeGap({ from, to });
    const coarse = decomposeGap({ from, to: abridge(to, { ages: [0, 15, 60] }) });
    expectNear(
      coarse.contribution,
      [sum(fine.contribution, 0, 4), sum(fine.contribution, 4, 13), sum(fine.contribution, 13)],
      1e-10,
    );
    expect(codes(coarse)).toEqual(["ages-merged"]);
    expectNear(decomposeGap({ from, to }, { age: 60 }).gap, to.ex[13] - from.ex[13], 1e-12);
  });

  it("gives a change to the cause that made it, and shows causes that cancel", () => {
    const causes = (a, b) => ({
      causes: { a: mx.map((rate) => a * rate), b: mx.map((rate) => b * rate) },
    });
    const lower = constant(mx.map((rate) => 0.99 * rate));
    const one = decomposeGap(
      { from: constant(mx), to: lower },
      { causes: { from: causes(0.5, 0.5), to: causes(0.49, 0.5) } },
    );
    expectNear([sum(one.causes.a), sum(one.causes.b)], [one.gap, 0], 1e-9, 1e-12);
    const cancelling = decomposeGap(
      { from: constant(mx), to: constant(mx) },
      { causes: { from: causes(0.5, 0.5), to: causes(0.49, 0.51) } },
    );
    expectNear([sum(cancelling.causes.a), sum(cancelling.causes.b)], [one.gap, -one.gap], 0.02);
  });
});

describe("causes of death", () => {
  const causes = {
    heart: mx.map((rate, row) => (rate * row) / 40),
    other: mx.map((rate, row) => rate * (1 - row / 40)),
  };

  it("share out the deaths of a multiple-decrement table", () => {
    const { heart, other } = decrementTable(from, { causes }).causes;
    expectNear(heart.mx, causes.heart, 1e-12);
    expectNear(
      heart.lx.map((alive, row) => alive + other.lx[row]),
      from.lx,
      1e-12,
    );
    expectNear(heart.eventual[0], sum(heart.dx) / 1e5, 1e-12);
    expectNear(
      (1 - heart.independentQx[15]) * (1 - other.independentQx[15]),
      1 - from.qx[15],
      1e-12,
    );
  });

  it("can be deleted: under constant hazards that is the table of the other rates", () => {
    const deleted = causeDeletedTable(constant(mx), { causes, remove: ["heart"] });
    expectNear(deleted.ex, constant(causes.other).ex, 1e-10);
    const halved = causeDeletedTable(constant(mx), { causes, remove: ["heart"], reduction: 0.5 });
    expectNear(
      halved.mx,
      mx.map((rate, row) => rate - causes.heart[row] / 2),
      1e-10,
    );
    expect(
      errorOf(() => causeDeletedTable(from, { causes, remove: ["heart", "other"] })).code,
    ).toBe("nobody-dies");
    expect(errorOf(() => causeDeletedTable(from, { causes, remove: ["Heart"] })).message).toMatch(
      /heart, other/,
    );
  });

  it("may come in wider groups, with none in some", () => {
    const result = decrementTable(from, {
      age: [0, 15, 60],
      causes: { a: [1, 0, 3], b: [1, 0, 1] },
    });
    expectNear(
      [4, 13].map((row) => result.causes.a.qx[row] / from.qx[row]),
      [0.5, 0.75],
      1e-12,
    );
    expect(codes(result)).toEqual(["causes-borrowed"]);
  });

  it("leave a valid table under any factor", () => {
    forAll(
      fc.tuple(anySchedule, fc.constantFrom(0.01, 0.8, 1, 3)),
      ([data, factor]) => expectValidTable(scaleHazard(lifeTable(data), { factor })),
      100,
    );
  });
});

describe("healthExpectancy", () => {
  const groups = { age: [0, 45, 65], prevalence: [0.05, 0.2, 0.4] };
  const years = [from.Tx[0] - from.Tx[10], from.Tx[10] - from.Tx[14], from.Tx[14]].map(
    (lived) => lived / 1e5,
  );

  it("splits the person-years by prevalence, with the survey's error", () => {
    const result = healthExpectancy(from, { ...groups, sampleSize: [400, 100, 50] });
    expectNear(
      [result.healthy[0], result.healthy[2]],
      [0.95 * years[0] + 0.8 * years[1] + 0.6 * years[2], 0.6 * from.ex[14]],
      1e-12,
    );
    expectNear(result.healthy[1] + result.unhealthy[1], from.ex[10], 1e-12);
    const variance =
      (years[0] ** 2 * 0.0475) / 400 + (years[1] ** 2 * 0.16) / 100 + (years[2] ** 2 * 0.24) / 50;
    expectNear(result.interval.upper[0] - result.healthy[0], 1.959964 * Math.sqrt(variance), 1e-6);
  });

  it("has Chiang's error where nobody is ill", () => {
    const table = lifeTable(
      { age: [60, 65, 70], deaths: [10, 10, 50], exposure: [1000, 500, 500] },
      { ax: "half" },
    );
    const { interval } = healthExpectancy(table, { prevalence: [0, 0, 0], sampleSize: [9, 9, 9] });
    expectNear(interval.standardError[0], 1.287473, 0, 5e-7);
  });

  it("refuses per cent", () => {
    expect(errorOf(() => healthExpectancy(from, { ...groups, prevalence: [5, 20, 40] })).code).toBe(
      "prevalence-above-one",
    );
  });
});

describe("standardisedRate", () => {
  // Down syndrome in Michigan, fifth and later births (Fleiss 1981, table 14.4).
  const births = {
    age: [15, 20, 25, 30, 35, 40],
    deaths: [0, 8, 63, 112, 262, 295],
    exposure: [327, 30666, 123419, 149919, 104088, 34392],
  };
  const standard = { age: births.age, population: [319933, 931318, 786511, 488235, 237863, 61313] };

  it("has the gamma interval of R's dsrTest, and Dobson's by SciPy's quantiles", () => {
    expectNear(
      standardisedRate(births, { standard }),
      { rate: 75.52901, lower: 67.70212, upper: 188.30017 },
      0,
      6e-6,
    );
    expectNear(
      standardisedRate(births, { standard, interval: "dobson" }),
      { lower: 67.63283526, upper: 83.86703174 },
      1e-7,
    );
  });

  it("merges the data and the standard to the groups that both have", () => {
    const data = { age: [0, 1, 2, 65], deaths: [5, 5, 10, 300], exposure: [500, 500, 9000, 3000] };
    expectNear(
      standardisedRate(data, { standard: EUROPEAN_STANDARD, per: 1 }).rate,
      0.01 * 0.01 + (0.795 * 15) / 9500 + 0.195 * 0.1,
      1e-12,
    );
    expect(standardisedRate(data, { standard: WHO_STANDARD }).age).toEqual([0, 65]);
    expectNear(
      standardisedRate(data, { standard: EUROPEAN_STANDARD, endAge: 75 }).weight[2],
      10.5 / 91,
      1e-12,
    );
  });

  it("has an upper limit where nobody died", () => {
    const result = standardisedRate(
      { age: [0], deaths: [0], exposure: [1e5] },
      { standard: WHO_STANDARD, interval: "dobson" },
    );
    expectNear(result, { rate: 0, lower: 0, upper: -Math.log(0.025) }, 1e-7);
    expect([result.interval, codes(result)]).toEqual(["gamma", ["few-deaths-to-standardise"]]);
  });
});
