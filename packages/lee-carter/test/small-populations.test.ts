import { mortalitySurface, periodTable } from "@hayat/lifetable-core";
import { createRandom, createSamplers, mean } from "@hayat/numerics";
import { expect, test } from "vitest";
import { codes, errorOf, expectNear, expectPlainData } from "../../../tooling/test/helpers.js";
import {
  agePeriodCohort,
  blendedLeeCarter,
  bootstrapReplicate,
  cairnsBlakeDowd,
  familyModel,
  fitMortality,
  forecastMortality,
  leeCarter,
  poissonLeeCarter,
  pooledTrend,
} from "../src/index.js";
import { AGES, countsSurface, level, ratesSurface, trueRate, YEARS } from "./surfaces.js";

const steady = (x, year) => Math.exp(level(x) - 0.015 * (year - 2000));

/** About 3,600 people. */
function village(seed) {
  const { poisson } = createSamplers(createRandom(seed));
  const deaths = YEARS.map((year) => AGES.map((x) => poisson(40 * steady(x, year))()));
  const exposure = YEARS.map(() => AGES.map(() => 40));
  return mortalitySurface({ age: AGES, year: YEARS, deaths, exposure }, { last: "open" });
}

test("pooled-trend returns a steady trend exactly", () => {
  const fit = fitMortality(
    countsSurface((x, year) => 1e5 * steady(x, year)),
    { model: pooledTrend },
  );
  expectNear(
    forecastMortality(fit, { horizon: 10 }).mx.mean[9],
    AGES.map((x) => steady(x, 2029)),
    1e-9,
  );
});

test("auto finds a village's life expectancy, where Lee-Carter misses it by years and says so", () => {
  const truth = periodTable(ratesSurface(steady, { year: [2024] }), { year: 2024 }).ex[0];
  const ahead = (model, seed) =>
    forecastMortality(fitMortality(village(seed), { model }), { horizon: 5 });
  const forecasts = Array.from({ length: 30 }, (_, seed) => ahead(blendedLeeCarter, seed));
  expectNear(mean(forecasts.map(({ ex }) => ex.mean[4][0])), truth, 0, 0.7);
  expect(
    forecasts.filter(({ ex }) => ex.lower[4][0] < truth && truth < ex.upper[4][0]).length,
  ).toBeGreaterThan(26);
  expect(forecasts[0].model).toBe("pooled-trend");
  expectPlainData(forecasts[0]);
  const textbook = ahead(leeCarter(), 0);
  expect(truth - textbook.ex.mean[4][0]).toBeGreaterThan(10);
  expect(textbook.warnings).toContainEqual(
    expect.objectContaining({ code: "few-deaths", severity: "grave" }),
  );
});

test("auto stays the blend for a nation, and a refit keeps the method of its fit", () => {
  expect(fitMortality(countsSurface(), { model: blendedLeeCarter }).model).toBe("auto");
  const fit = fitMortality(village(1), { model: blendedLeeCarter });
  expect(bootstrapReplicate(fit, { model: blendedLeeCarter, index: 0 }).blend).toBeNull();
});

const usual = (x, year) => 1e5 * trueRate(x, year);
const old = { age: AGES.slice(60, 80) };

test("an age whose only death is in the first year has no Poisson trend", () => {
  const surface = countsSurface(
    (x, year) => (x === 65 ? Number(year === 1990) : usual(x, year)),
    old,
  );
  expect(
    errorOf(() => fitMortality(surface, { model: familyModel(poissonLeeCarter) })),
  ).toMatchObject({
    code: "trend-not-determined",
    where: { age: 65 },
  });
});

test("a cohort without deaths has no weight, and leaves the forecast sound", () => {
  const model = familyModel(agePeriodCohort);
  const fit = fitMortality(
    countsSurface((x, year) => (year - x === 1955 ? 0 : usual(x, year)), old),
    { model },
  );
  expect(codes(fit)).toContain("cohorts-without-deaths");
  const whole = fitMortality(countsSurface(usual, old), { model });
  const [got, wanted] = [fit, whole].map((own) => forecastMortality(own).ex.mean[29][0]);
  expectNear(got, wanted, 0.02);
});

test("a model without alpha takes an age without deaths", () => {
  const surface = countsSurface((x, year) => (x === 60 ? 0 : usual(x, year)), old);
  expect(fitMortality(surface, { model: familyModel(cairnsBlakeDowd) }).convergence.converged).toBe(
    true,
  );
});

test("rates that run beyond all bounds are an error", () => {
  const surface = ratesSurface((x, year) => 1e-12 * x * Math.exp(4 * (year - 1990)), {
    ...old,
    year: YEARS.slice(0, 5),
  });
  const fit = fitMortality(surface, { model: leeCarter() });
  expect(errorOf(() => forecastMortality(fit, { horizon: 300 })).code).toBe("forecast-unbounded");
});
