import { fitRandomWalk } from "@hayat/arima";
import { cohortTable, periodTable } from "@hayat/lifetable-core";
import { createRandom, createSamplers, sortedQuantile } from "@hayat/numerics";
import { describe, expect, it } from "vitest";
import {
  codes,
  errorOf,
  expectNear,
  expectPlainData,
  expectValidTable,
} from "../../../tooling/test/helpers.js";
import {
  agePeriodCohort,
  backtest,
  blendedLeeCarter,
  bootstrapReplicate,
  familyModel,
  fitLiLee,
  fitMortality,
  forecastMortality,
  leeCarter,
  leeMiller,
  liLeeReplicate,
  poissonLeeCarter,
  simulateMortality,
  tableForExpectancy,
} from "../src/index.js";
import { AGES, countsSurface, level, ratesSurface, trueRate } from "./surfaces.js";

const { poisson } = createSamplers(createRandom(3));
const noisy = countsSurface((x, year) => poisson(1e5 * trueRate(x, year))());
const poissonModel = familyModel(poissonLeeCarter);
const MODELS = [blendedLeeCarter, leeCarter(), leeMiller(), poissonModel];

it("fits a random walk to uneven times, as by hand", () => {
  const { drift, covariance } = fitRandomWalk(
    [
      [0, 2, 10],
      [0, -2, -10],
    ],
    { time: [0, 1, 10] },
  );
  expectNear(
    [drift, covariance],
    [
      [1, -1],
      [
        [10 / 9, -10 / 9],
        [-10 / 9, 10 / 9],
      ],
    ],
    1e-12,
  );
});

describe.each(MODELS)("$name", (model) => {
  it("takes its drift per calendar year", () => {
    const surface = countsSurface(
      (x, year) => 2000 * 1.1 ** (x - 60) * Math.exp(-0.02 * (year - 2000)),
      { age: [60, 61, 62], year: [2000, 2005, 2010, 2011, 2012] },
    );
    const forecast = forecastMortality(fitMortality(surface, { model }), { horizon: 10 });
    expect(forecast.surface.year.at(-1)).toBe(2022);
    expectNear(forecast.mx.mean[9][0], 0.012881, 0, 1e-6);
  });

  it("holds constant rates constant", () => {
    const forecast = forecastMortality(
      fitMortality(
        countsSurface((x) => 1e5 * Math.exp(level(x))),
        { model },
      ),
      { horizon: 5 },
    );
    expectPlainData(forecast);
    expectNear(
      forecast.mx.mean[4],
      AGES.map((x) => Math.exp(level(x))),
      1e-6,
    );
  });

  it("gives years without weight no say", () => {
    const [calm, shocked] = [1, 3].map((times) =>
      fitMortality(
        countsSurface((x, year) => 1e5 * trueRate(x, year) * (year === 2017 ? times : 1)),
        { model, excludeYears: [2017] },
      ),
    );
    expect(forecastMortality(shocked, { horizon: 2 })).toEqual(
      forecastMortality(calm, { horizon: 2 }),
    );
  });
});

it.each([
  ["auto", blendedLeeCarter, {}],
  ["an ARIMA", leeCarter(), { order: [0, 1, 1] }],
  ["cohorts", familyModel(agePeriodCohort), { interval: "trend" }],
])("simulates paths that fill its own intervals, with %s", (_, model, options) => {
  const fit = fitMortality(noisy, { model });
  const { mx, ex } = forecastMortality(fit, { ...options, horizon: 10, level: 80 });
  const paths = [...simulateMortality(fit, { ...options, horizon: 10, paths: 1500 })];
  const limits = (values) =>
    [0.1, 0.9].map((share) =>
      sortedQuantile(
        values.toSorted((a, b) => a - b),
        share,
      ),
    );
  for (const x of [5, 70])
    expectNear(limits(paths.map((path) => path.mx[9][x])), [mx.lower[9][x], mx.upper[9][x]], 0.04);
  expectNear(
    limits(paths.map((path) => periodTable(path, { year: 2029 }).ex[0])),
    [ex.lower[9][0], ex.upper[9][0]],
    0,
    0.25,
  );
});

it.each(["semiparametric", "residual"])(
  "the %s bootstrap finds the Poisson error of alpha, and is fixed by its seed",
  (type) => {
    const fit = fitMortality(noisy, { model: poissonModel });
    const replicate = (index, seed) =>
      bootstrapReplicate(fit, { model: poissonModel, index, type, seed });
    const errors = Array.from(
      { length: 200 },
      (_, index) => replicate(index).alpha[70] - fit.alpha[70],
    );
    const deaths = noisy.counts.deaths.reduce((total, row) => total + row[70], 0);
    expectNear(Math.hypot(...errors) / Math.sqrt(200), 1 / Math.sqrt(deaths), 0.2);
    expect(replicate(5)).toEqual(replicate(5));
    expect(replicate(5, 2)).not.toEqual(replicate(5));
  },
);

it("uses the widths of age groups, and needs even years only for an ARIMA", () => {
  const age = [0, 1, ...AGES.filter((x) => x > 0 && x % 5 === 0)];
  const fit = fitMortality(ratesSurface(trueRate, { age, year: [1971, 1980, 1990, 2000, 2010] }), {
    model: leeCarter(),
  });
  const { mx, qx } = forecastMortality(fit);
  expectNear(qx[0][5], 5 * mx.mean[0][5], 0.01);
  expect(errorOf(() => forecastMortality(fit, { order: [0, 1, 1] })).code).toBe("needs-even-years");
});

it("gives period and cohort tables for old ages alone, and states their closing", () => {
  const forecast = forecastMortality(
    fitMortality(ratesSurface(trueRate, { age: AGES.slice(55, 90), last: "closed" }), {
      model: blendedLeeCarter,
    }),
  );
  const [period, cohort] = [
    periodTable(forecast.surface, { year: 2020 }),
    cohortTable(forecast.surface, { age: 65, year: 2020 }),
  ];
  expectValidTable(cohort);
  expect(cohort.mx[10]).toBe(forecast.mx.mean[10][20]);
  expect(period.extrapolatedFrom).toBe(90);
  expect(codes(forecast)).toEqual(codes(period));
  expect(errorOf(() => cohortTable(forecast.surface, { age: 55, year: 2020 })).code).toBe(
    "year-absent",
  );
});

it("keeps two populations together under Li-Lee", () => {
  const surfaces = [1, 1.5].map((pace) =>
    ratesSurface(
      (x, year) =>
        trueRate(x, year) *
        Math.exp(-0.01 * pace * (year - 1990) + 0.02 * pace * Math.cos(2 * year)),
    ),
  );
  const gapAt = (fits, step) =>
    fits
      .map((fit) => forecastMortality(fit, { horizon: 200 }).mx.mean[step][60])
      .reduce((a, b) => Math.log(a / b));
  const [joint, apart] = [
    fitLiLee(surfaces),
    surfaces.map((surface) => fitMortality(surface, { model: leeMiller() })),
  ];
  expect(Math.abs(gapAt(joint, 199) - gapAt(joint, 149))).toBeLessThan(
    0.1 * (gapAt(apart, 199) - gapAt(apart, 149)),
  );
});

it("rotates the decline to old age without changing e0, and meets a target", () => {
  const fit = fitMortality(ratesSurface(), { model: leeCarter() });
  const [plain, turned] = [false, true].map((rotate) =>
    forecastMortality(fit, { horizon: 60, rotate }),
  );
  expectNear(turned.ex.mean[59][0], plain.ex.mean[59][0], 1e-8);
  expect(turned.mx.mean[59][0]).toBeGreaterThan(1.05 * plain.mx.mean[59][0]);
  expectNear(tableForExpectancy(fit, { e0: 90, rotate: true }).ex[0], 90, 1e-8);
});

it("scores a known miss in a backtest", () => {
  const surface = ratesSurface((x, year) =>
    Math.exp(level(x) - 0.02 * (year - 1990) + (year > 2014 ? 0.1 : 0)),
  );
  const { scores, byYear } = backtest(surface, {
    model: leeCarter(),
    origins: [2014],
    horizon: 5,
    interval: "trend",
  });
  expectNear(scores, { rmseLog: 0.1, coverage95: 0, intervalScore: 4 }, 1e-6);
  expect(byYear.map(({ year }) => year)).toEqual([2015, 2016, 2017, 2018, 2019]);
});

it("refits Li-Lee's populations together, with the Poisson error of each", () => {
  const sizes = [1e5, 4e5];
  const fits = fitLiLee(
    sizes.map((size) =>
      countsSurface((x, year) => size * trueRate(x, year), { age: AGES.slice(40, 60) }),
    ),
  );
  const refits = Array.from({ length: 200 }, (_, index) => liLeeReplicate(fits, { index }));
  for (const [women, men] of refits) expect(women.kappa[0]).toEqual(men.kappa[0]);
  fits.forEach(({ alpha, surface }, i) => {
    const error =
      Math.hypot(...refits.map((refit) => refit[i].alpha[0] - alpha[0])) / Math.sqrt(200);
    const poisson = Math.hypot(...surface.counts.deaths.map(([deaths]) => deaths ** -0.5)) / 30;
    expectNear(error, poisson, 0.15);
  });
});
