import { attempt, isHayatError } from "@hayat/diagnostics";
import { summaryRate } from "@hayat/lifetable-core";
import { ALL_FAMILIES, familyStandard, modelLifeTable, west } from "@hayat/model-tables";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  BPS_FEMALE,
  codes,
  errorOf,
  expectNear,
  expectPlainData,
  expectValidTable,
  forAll,
} from "../../../tooling/test/helpers.js";
import {
  brassModel,
  expectancyInterval,
  fitRelational,
  logQuadratic,
  modifiedLogit,
  rankFamilies,
  refitLogQuadratic,
  sexWarnings,
  splicing,
} from "../src/index.js";

const sex = "female";
const BPS_WOMEN = { q0_5: 0.028218, q15_45: 0.23327 };
const modelsOf = (sex) => [
  logQuadratic(),
  modifiedLogit,
  splicing(familyStandard(west, { sex })),
  brassModel(familyStandard(west, { sex })),
];

it("gives Appendix 4 of the BPS report from 5q0 alone", () => {
  const { table } = fitRelational({ q0_5: 0.028217864746 }, { sex });
  expectNear(table.mx.slice(0, 22), BPS_FEMALE.mx.slice(0, 22), 0.001, 1e-5);
});

describe("the inputs come back", () => {
  it("from every model, over the rates of real populations", () => {
    const inputs = fc.record({
      sex: fc.constantFrom("female", "male"),
      h: fc.integer({ min: -58, max: -10 }),
      k: fc.integer({ min: -30, max: 40 }),
      adult: fc.constantFrom("q15_45", "q15_35"),
    });
    forAll(
      inputs,
      ({ sex, h, k, adult }) => {
        const q0_5 = Math.exp(h / 10);
        const truth = fitRelational({ q0_5 }, { sex, model: logQuadratic({ k: k / 10 }) }).table;
        const rates = { q0_5, [adult]: summaryRate(truth, adult) };
        for (const model of modelsOf(sex)) {
          const { table } = fitRelational(rates, { sex, model });
          expectValidTable(table);
          for (const name of Object.keys(rates))
            expectNear(summaryRate(table, name), rates[name], 1e-8);
        }
      },
      100,
    );
  });

  it.each([
    ["q0_5", "e0"],
    ["q0_5", "q15_45"],
    ["q0_5", "q15_35"],
    ["q0_1", "e0"],
    ["q0_1", "q15_45"],
    ["q0_1", "q15_35"],
    ["q15_45", "e0"],
    ["q15_35", "e0"],
  ])("from the log-quadratic with %s and %s", (...names) => {
    const truth = fitRelational({ q0_5: 0.06 }, { sex, model: logQuadratic({ k: 1.5 }) }).table;
    const rates = Object.fromEntries(names.map((name) => [name, summaryRate(truth, name)]));
    expectNear(fitRelational(rates, { sex }).parameters, { h: Math.log(0.06), k: 1.5 }, 1e-6);
  });

  it.each([
    [0.02, 0.003],
    [0.52, 0.28],
    [0.82, 0.28],
  ])("from a 45q15 of %d alone, with a 5q0 that real tables have", (q15_45, q0_5) => {
    const { table } = fitRelational({ q15_45 }, { sex: "male" });
    expectNear([summaryRate(table, "q15_45"), summaryRate(table, "q0_5")], [q15_45, q0_5], 1e-8);
  });

  it("from a repaired modified logit", () => {
    const { table } = fitRelational(
      { q0_5: 0.3, q15_45: 0.3 },
      { sex: "male", model: modifiedLogit },
    );
    expect(codes(table)).toContain("negative-deaths-repaired");
    expectValidTable(table);
    expectNear(summaryRate(table, "q15_45"), 0.3, 1e-8);
  });
});

it("gives a valid table or a typed error for any two probabilities", () => {
  const probability = fc
    .integer({ min: -70, max: 30 })
    .map((logit) => 1 / (1 + Math.exp(-logit / 8)));
  forAll(fc.record({ q0_5: probability, q15_45: probability }), (rates) => {
    for (const model of modelsOf("male")) {
      const fit = attempt(() => fitRelational(rates, { sex: "male", model }));
      if (!isHayatError(fit)) expectValidTable(fit.table);
    }
  });
});

it("warns as the BPS report does", () => {
  const [quadratic, , , brass] = modelsOf(sex).map(
    (model) => fitRelational(BPS_WOMEN, { sex, model }).table,
  );
  expect(quadratic.warnings).toMatchObject([{ code: "k-out-of-range", severity: "caution" }]);
  expect(brass.warnings).toMatchObject([{ code: "beta-out-of-range", severity: "grave" }]);
  const male = fitRelational({ q0_5: 0.034252, q15_45: 0.26419 }, { sex: "male" }).table;
  expect(male.warnings).toEqual([]);
  expect(sexWarnings({ female: quadratic, male })).toHaveLength(1);
  expect(sexWarnings({ female: fitRelational({ q0_5: 0.028 }, { sex }).table, male })).toEqual([]);
});

it("refuses rates that do not fix a table", () => {
  expect(errorOf(() => fitRelational({ q0_1: 0.02, q0_5: 0.03 }, { sex })).code).toBe(
    "rates-unusable",
  );
  expect(errorOf(() => fitRelational({ q0_5: 0.03 }, { sex, model: modifiedLogit })).code).toBe(
    "rates-unusable",
  );
  expect(errorOf(() => fitRelational({ q0_5: 0.3, e0: 85 }, { sex })).code).toBe("no-such-table");
});

it("recovers Brass's parameters from a whole table", () => {
  const model = brassModel(familyStandard(west, { sex }));
  const { table, parameters } = fitRelational({ q0_5: 0.05, q15_45: 0.2 }, { sex, model });
  expectNear(fitRelational(table, { sex, model }).parameters, parameters, 1e-6);
});

it.each(ALL_FAMILIES)("ranks $name first for one of its own tables", (family) => {
  expect(rankFamilies(modelLifeTable({ e0: 58 }, { family, sex }), { sex })[0].family).toBe(
    family.name,
  );
});

it("refits coefficients that rebuild a table outside the sample", () => {
  const made = (q0_5, k) => fitRelational({ q0_5 }, { sex, model: logQuadratic({ k }) }).table;
  const sample = [0.005, 0.01, 0.02, 0.06, 0.2].flatMap((q0_5) =>
    [-2, 0, 2].map((k) => made(q0_5, k)),
  );
  const model = logQuadratic({ coefficients: refitLogQuadratic(sample) });
  const truth = made(0.04, 1);
  const { table } = fitRelational(
    { q0_5: 0.04, q15_45: summaryRate(truth, "q15_45") },
    { sex, model },
  );
  expectNear(table.mx, truth.mx, 1e-6);
});

describe("the interval for e0", () => {
  const width = (rates, options) => {
    const { lower, upper } = expectancyInterval(rates, { sex, ...options });
    return upper - lower;
  };
  const usual = { q0_5: 0.028, q15_45: 0.13 };

  it("widens with |k|, with 5q0 alone, and with the inputs' errors", () => {
    expect(width(BPS_WOMEN)).toBeGreaterThan(1.3 * width(usual));
    expect(width({ q0_5: 0.028 })).toBeGreaterThan(2 * width(usual));
    expect(width(usual, { relativeErrors: { q15_45: 0.3 } })).toBeGreaterThan(1.3 * width(usual));
  });

  it("is plain data that the seed fixes", () => {
    const interval = expectancyInterval(usual, { sex, seed: 4 });
    expectPlainData(interval);
    expect(expectancyInterval(usual, { sex, seed: 4 })).toEqual(interval);
    expect(expectancyInterval(usual, { sex, seed: 5 })).not.toEqual(interval);
  });

  it("stays within human lives however poor the input", () => {
    for (const q15_45 of [0.03, 0.3, 0.82]) {
      const { lower, upper } = expectancyInterval(
        { q15_45 },
        { sex: "male", relativeErrors: { q15_45: 1 } },
      );
      expect(lower).toBeGreaterThanOrEqual(0);
      expect(upper).toBeLessThan(100);
    }
  });
});
