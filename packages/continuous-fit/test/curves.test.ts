import { lifeTable } from "@hayat/lifetable-core";
import { integrate } from "@hayat/numerics";
import { gompertz, heligmanPollard } from "@hayat/parametric-laws";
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
  PURWIANTI_TABLE_4,
  RIYANA_TABLE_1,
} from "../../../tooling/test/helpers.js";
import {
  ALL_CURVES,
  curveTable,
  exponentialLogitCurve,
  fitCurve,
  gammaCurve,
  lawCurve,
  logLogisticCurve,
  modelCurve,
  monotoneCurve,
  rankCurves,
  weibullCurve,
} from "../src/index.js";

const bps = lifeTable(BPS_FEMALE, { sex: "female" });

describe("Purwianti et al.", () => {
  it.each([
    [weibullCurve, { a1: 0.959137, a2: 77.6521, a3: 9.57144 }, 73.74],
    [logLogisticCurve, { a1: 0.95155, a2: 61.8473, a3: 14.3558 }, 74.9],
    [exponentialLogitCurve, { a1: 0.0116226, a2: 0.312694, a3: 0.64669, a4: 1.81989 }, 72.17],
    [exponentialLogitCurve, { a1: 0.001, a2: 0.1, a3: 1, a4: 1.53678 }, 72.28],
  ])("$name gives the printed e0 from the printed parameters", (model, parameters, e0) => {
    expectNear(modelCurve(model, parameters).lifeExpectancy(0), e0, 0, 0.01);
  });

  it.each([
    [weibullCurve, {}, { r2: 0.996631, e0: 70.723, e0Conditional: 73.736 }],
    [logLogisticCurve, {}, { r2: 0.994169, e0: 71.254, e0Conditional: 74.92 }],
    [gammaCurve, {}, { r2: 0.993961, e0: 71.053, e0Conditional: 74.681 }],
    [exponentialLogitCurve, {}, { r2: 0.998421, e0: 70.531, e0Conditional: 72.661 }],
    [
      exponentialLogitCurve,
      { scale: "logit" },
      { r2: 0.997396, e0: 70.544, e0Conditional: 72.387 },
    ],
  ])("$name is fitted to Table 4 as SciPy fits it", (model, options, expected) => {
    const fit = fitCurve(PURWIANTI_TABLE_4, { curve: model, ...options });
    expectNear(fit, expected, 1e-5);
    expectPlainData(fit);
  });

  it("ranks the exponential-logit curve first", () => {
    expect(rankCurves(PURWIANTI_TABLE_4, { curves: ALL_CURVES }).map(({ curve }) => curve)).toEqual(
      ["exponential-logit", "weibull", "log-logistic", "gamma", "log-normal"],
    );
  });
});

describe.each([
  ...ALL_CURVES.map((model) => modelCurve(model, fitCurve(bps, { curve: model }).parameters)),
  monotoneCurve(bps),
  lawCurve(gompertz, { a: 5e-5, b: 0.1 }),
  lawCurve(heligmanPollard, { A: 0.001, B: 0.02, C: 0.12, D: 0.001, E: 9, F: 21, G: 5e-5, H: 1.1 }),
])("$name", (curve) => {
  it("has a hazard and a density that agree with its survival", () => {
    for (const [from, to] of [
      [0.25, 0.75],
      [63.1, 63.9],
      [107, 107.5],
    ]) {
      expectNear(
        curve.survivalFrom(from, to - from),
        Math.exp(-integrate(curve.hazard, from, to)),
        1e-9,
      );
      expectNear(
        integrate(curve.density, from, to),
        curve.survival(from) - curve.survival(to),
        1e-7,
        1e-15,
      );
    }
  });

  it("inverts its survival in its quantiles", () =>
    expectNear(
      [0.2, 0.5, 0.999].map((p) => curve.survival(curve.quantile(p))),
      [0.8, 0.5, 0.001],
      1e-9,
    ));

  it("gives a valid table on any grid, with its own ex", () => {
    for (const ages of [undefined, [0, 0.5, 40, 63.5, 90]]) {
      const table = curveTable(curve, { ages });
      expectValidTable(table);
      expectNear(
        [table.ex[0], table.ex[3]],
        [curve.personYears(0), curve.lifeExpectancy(table.age[3])],
        1e-8,
      );
      expect(codes(table).includes("curve-starts-below-one")).toBe(curve.survival(0) < 1);
    }
  });
});

it("the monotone curve passes through any table's lx, never rises, and keeps its open interval", () => {
  forAll(
    anySchedule,
    ({ age, mx, sex }) => {
      const table = lifeTable({ age, mx }, { sex, radix: 1 });
      const curve = monotoneCurve(table);
      expectNear(age.map(curve.survival), table.lx, 1e-7);
      const values = Array.from({ length: 300 }, (_, step) => curve.survival(age[0] + 0.41 * step));
      expect(
        values.every((value, step) => step === 0 || value <= values[step - 1] * (1 + 1e-14)),
      ).toBe(true);
      expectNear(curve.lifeExpectancy(age.at(-1)), table.ex.at(-1), 1e-7);
    },
    60,
  );
});

it("the monotone curve keeps the table's L0 and e0", () => {
  const curve = monotoneCurve(bps);
  expectNear(curve.personYears(0, 1), bps.Lx[0] / 1e5, 1e-9);
  expectNear(curve.lifeExpectancy(0), bps.ex[0], 0, 0.02);
  expect(errorOf(() => curve.hazard(0)).code).toBe("hazard-infinite");
});

it("refuses ages outside a table, and a curve from birth for a table of adults", () => {
  expect(errorOf(() => monotoneCurve(lifeTable(RIYANA_TABLE_1)).survival(30)).code).toBe(
    "age-before-table",
  );
  expect(errorOf(() => monotoneCurve(lifeTable(PURWIANTI_TABLE_4)).lifeExpectancy(111)).code).toBe(
    "age-after-table",
  );
  expect(errorOf(() => fitCurve(RIYANA_TABLE_1, { curve: weibullCurve })).code).toBe(
    "curve-needs-birth",
  );
});

it("refuses the life expectancy of a curve under which some never die", () => {
  expect(
    errorOf(() => modelCurve(logLogisticCurve, { a1: 1, a2: 3, a3: 0.8 }).lifeExpectancy(0)).code,
  ).toBe("curve-does-not-close");
});
