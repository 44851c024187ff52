import { expect, test } from "vitest";
import { BPS_FEMALE, codes, expectNear, expectPlainData } from "../../../tooling/test/helpers.js";
import {
  ALL_LAWS,
  defineLaw,
  fitLaw,
  inverseWeibull,
  rogersPlanck,
  vanDerMaen2,
  wittstein,
} from "../src/index.js";

test("a line that would turn negative is fitted with its first year's hazard at 0", () => {
  const line = defineLaw({
    name: "line",
    parameters: { a: [-1, 1], b: [-1, 1] },
    value: (age, { a, b }) => a + b * age,
    start: { a: 0.01, b: 0.001 },
  });
  const [age, deaths] = [
    [0, 1, 2, 3, 4],
    [0, 0, 5, 20, 35],
  ];
  const fit = fitLaw({ age, deaths, exposure: age.map(() => 1000) }, { law: line });
  // On the edge the hazard of year x is b·x, whose Poisson estimate is all deaths over Σ x·exposure.
  expectNear(fit.parameters, { a: -0.003, b: 0.006 }, 1e-3);
  expect(codes(fit)).toEqual(["law-at-edge"]);
  expect(fit.standardErrors).toEqual({ a: null, b: null });
  expectPlainData(fit);
});

test("a limiting age stays beyond the data", () => {
  expect(fitLaw(BPS_FEMALE, { law: wittstein }).parameters.m).toBeGreaterThanOrEqual(110.5);
  expect(fitLaw(BPS_FEMALE, { law: vanDerMaen2 }).parameters.n).toBeGreaterThanOrEqual(110.5);
});

test("a hazard may underflow at ages where nobody died", () => {
  const age = Array.from({ length: 90 }, (_, x) => x);
  const deaths = age.map((x) => (x < 70 ? 0 : Math.round((x - 68) / 4)));
  expect(
    fitLaw({ age, deaths, exposure: age.map(() => 30) }, { law: inverseWeibull }).converged,
  ).toBe(true);
});

test("every law converges from birth to 99, whatever ages it is meant for", () => {
  expect(
    ALL_LAWS.filter((law) => !fitLaw(BPS_FEMALE, { law, ages: [0, 99] }).converged).map(
      ({ name }) => name,
    ),
  ).toEqual([]);
});

test("so it may in whole groups, and a start is valid up to the last row without deaths", () => {
  const deaths = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 1, 2, 1, 4];
  const groups = { age: BPS_FEMALE.age.slice(0, 18), deaths, exposure: deaths.map(() => 50) };
  expect(fitLaw(groups, { law: inverseWeibull }).converged).toBe(true);
  const exposure = BPS_FEMALE.age.map((age) => (age < 90 ? 1e4 : 1));
  const counts = BPS_FEMALE.mx.map((rate, row) => Math.floor(rate * exposure[row]));
  const fit = fitLaw({ age: BPS_FEMALE.age, deaths: counts, exposure }, { law: rogersPlanck });
  expect(fit.convergence.reason).not.toBe("not-finite");
});
