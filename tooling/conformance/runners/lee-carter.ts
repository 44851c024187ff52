import { fitRandomWalk } from "@hayat/arima";
import {
  type Adjustment,
  agePeriodCohort,
  backtest,
  boothMaindonaldSmith,
  bootstrapReplicate,
  cairnsBlakeDowd,
  type FamilyDeclaration,
  type Forecast,
  familyModel,
  fitLiLee,
  fitMortality,
  fittedRates,
  forecastMortality,
  type JumpOff,
  type Link,
  leeCarter,
  type MortalityFit,
  type MortalityModel,
  m6,
  m7,
  plat,
  poissonLeeCarter,
  reducedPlat,
  renshawHaberman,
  rotateBeta,
  ultimateBeta,
} from "@hayat/lee-carter";
import { type Conversion, type MortalitySurface, mortalitySurface } from "@hayat/lifetable-core";
import { type SurfaceSource, sharedSurface } from "../../data/surfaces.js";
import { CannotRun, type Fields, type Runner } from "../case.js";
import { expectClose, expectTrue, type Results, type Tolerance } from "../expect.js";

const FAMILY: Readonly<Record<string, FamilyDeclaration>> = {
  lc: poissonLeeCarter,
  cbd: cairnsBlakeDowd,
  apc: agePeriodCohort,
  rh: renshawHaberman,
  m6,
  m7,
  plat,
  "plat-reduced": reducedPlat,
};

/** Stands for a list of cells, each an age, a year and a value. */
type Lookup = (age: number, year: number) => number | null;

function sourceOf(data: Fields): SurfaceSource {
  return {
    file: data.text("file"),
    sex: data.text("sex"),
    ages: data.numbers("ages"),
    years: data.numbers("years"),
  };
}

function lookupIn({ age, year, mx }: MortalitySurface, link: Link = "log"): Lookup {
  return (x, when) => {
    const rate = mx[year.indexOf(when)][age.indexOf(x)];
    return rate === null || link === "log" ? rate : rate / (1 + rate / 2);
  };
}

function compare(name: string, got: unknown, expected: unknown, tolerance: Tolerance): void {
  if (got === undefined) throw new CannotRun(`unknown result ${name}`);
  if (typeof expected === "number") expectClose(name, got as number, expected, tolerance);
  else if (typeof got === "function") {
    for (const { age, year, value } of expected as Record<string, number>[])
      expectClose(`${name} at ${age} in ${year}`, (got as Lookup)(age, year), value, tolerance);
  } else if (expected !== null) {
    if (Array.isArray(expected))
      expectTrue(
        (got as unknown[]).length === expected.length,
        `${name} does not have ${expected.length} values`,
      );
    for (const [key, value] of Object.entries(expected as Results))
      compare(`${name}.${key}`, (got as Results)[key], value, tolerance);
  }
}

function forecastOf(fit: MortalityFit, input: Fields): Forecast {
  return forecastMortality(fit, {
    horizon: input.numberOr("horizon", 1),
    level: input.numberOr("level", 95),
    interval: "trend",
    jumpOff: input.textOr("jumpOff", fit.defaults.jumpOff) as JumpOff,
    driftUncertainty: input.at("driftUncertainty").value === true,
  });
}

function paperResults(input: Fields): Results {
  const source = sourceOf(input.at("data"));
  const [origin, last] = [source.years[1], input.numbers("testYears")[1]];
  const conversion = input.text("assumption") as Conversion;
  const surfaceTo = (end: number): MortalitySurface => {
    const { age, year, mx } = sharedSurface({ ...source, years: [source.years[0], end] });
    return mortalitySurface(
      { age, year, qx: mx.map((row) => row.map((rate) => rate && rate / (1 + rate / 2))) },
      { conversion, last: "open" },
    );
  };
  const options = {
    model: leeCarter({ constraint: "squares" }),
    horizon: last - origin,
    order: [0, 1, 1],
    interval: "trend",
    conversion,
  } as const;
  const fit = fitMortality(surfaceTo(origin), options);
  const { kappa, findings } = forecastMortality(fit, { ...options, level: input.number("level") });
  const { byYear } = backtest(surfaceTo(last), { ...options, origins: [origin] });
  return {
    ...fit.findings,
    ...findings,
    ax: fit.alpha,
    bx: fit.beta[0],
    kt: fit.kappa[0],
    ktForecast: kappa.mean.flat(),
    ktLower: kappa.lower.flat(),
    ktUpper: kappa.upper.flat(),
    mse: byYear.map(({ mse }) => mse),
    mapePercent: byYear.map(({ mape }) => mape),
  };
}

function svdResults(input: Fields, horizons: readonly number[]): Results {
  const model = input.has("choosePeriod")
    ? boothMaindonaldSmith({ minPeriod: input.number("minPeriod") })
    : leeCarter({ adjust: input.text("adjust") as Adjustment, zeros: "neighbouring-years" });
  const fit = fitMortality(sharedSurface(sourceOf(input.at("data"))), { model });
  const { kappa, ex, findings, surface } = forecastOf(fit, input);
  const at = (rows: Forecast["qx"]): number[] => horizons.map((horizon) => rows[horizon - 1][0]);
  return {
    ...fit.findings,
    ...findings,
    horizons,
    firstYear: fit.surface.year[0],
    ax: fit.alpha,
    bx: fit.beta[0],
    kt: fit.kappa[0],
    fittedRates: lookupIn(fittedRates(fit)),
    forecastRates: lookupIn(surface),
    driftStandardError: Math.sqrt(findings.innovationVariance / (fit.surface.year.length - 1)),
    ktForecast: at(kappa.mean),
    ktLower: at(kappa.lower),
    ktUpper: at(kappa.upper),
    eForecast: at(ex.mean),
    eAtKtLower: at(ex.upper),
    eAtKtUpper: at(ex.lower),
  };
}

function bootstrapResults(fit: MortalityFit, model: MortalityModel, count: number): Results {
  const refits = Array.from(
    { length: count },
    (_, index) => bootstrapReplicate(fit, { model, index }) ?? [],
  ).flat();
  const spread = (rows: readonly (readonly number[])[]): number[] =>
    rows[0].map((_, i) => {
      const mean = rows.reduce((total, row) => total + row[i], 0) / rows.length;
      return Math.hypot(...rows.map((row) => row[i] - mean)) / Math.sqrt(rows.length - 1);
    });
  return {
    axBootstrapSd: spread(refits.map(({ alpha }) => alpha)),
    bxBootstrapSd: spread(refits.map(({ beta }) => beta[0])),
    ktBootstrapSd: spread(refits.map(({ kappa }) => kappa[0])),
  };
}

function familyResults(input: Fields): Results {
  const declaration = FAMILY[input.text("model")];
  if (!declaration) throw new CannotRun(`unknown model ${input.text("model")}`);
  const model = familyModel(declaration, {
    link: input.text("link") as Link,
    clipCohorts: input.number("clipCohorts"),
  });
  const fit = fitMortality(sharedSurface(sourceOf(input.at("data"))), { model });
  const { kappa, surface } = forecastOf(fit, input);
  const { drift, covariance } = fitRandomWalk(fit.kappa);
  return {
    ...fit.likelihood,
    ax: fit.alpha,
    bx: fit.alpha.map((_, x) => fit.beta.map((loading) => loading[x])),
    kt: fit.kappa,
    firstCohort: fit.cohort?.first,
    gc: fit.cohort?.gamma,
    fittedRates: lookupIn(fittedRates(fit), fit.link),
    forecastRates: lookupIn(surface, fit.link),
    drift,
    innovationCovariance: covariance,
    ktLowerAtHorizon: kappa.lower.at(-1),
    ktUpperAtHorizon: kappa.upper.at(-1),
    ...(input.has("bootstrap")
      ? bootstrapResults(fit, model, input.number("bootstrap.replicates"))
      : {}),
  };
}

function liLeeResults(input: Fields): Results {
  const fits = fitLiLee(input.list("groups").map((group) => sharedSurface(sourceOf(group))));
  const groups = fits.map((fit) => {
    const { findings, surface } = forecastOf(fit, input);
    return {
      ...fit.findings,
      ...findings,
      ax: fit.alpha,
      bx: fit.beta[1],
      kt: fit.kappa[1],
      forecastRates: lookupIn(surface),
    };
  });
  return {
    Bx: fits[0].beta[0],
    Kt: fits[0].kappa[0],
    drift: fitRandomWalk(fits[0].kappa).drift[0],
    groups,
  };
}

function resultsOf(testCase: Fields): Results {
  const input = testCase.at("input");
  const model = input.text("model");
  if (model === "lee-carter-paper") return paperResults(input);
  if (model === "lee-carter-svd") return svdResults(input, testCase.numbers("expected.horizons"));
  if (model === "li-lee") return liLeeResults(input);
  if (model !== "shared-bx-rotation") return familyResults(input);
  const pattern = { age: input.numbers("age"), beta: input.numbers("bx") };
  return {
    ultimateBx: ultimateBeta(pattern),
    rotatedBx: input.numbers("e0").map((e0) => rotateBeta(pattern, { e0 })),
  };
}

export const runLeeCarterCase: Runner = (testCase) => {
  const results = resultsOf(testCase);
  const toleranceOf = (name: string): Tolerance => ({
    absolute: testCase.numberOr(`tolerance.${name}.abs`, 0),
    relative: testCase.numberOr(`tolerance.${name}.rel`, 0),
  });
  // Another, better optimum has other rates.
  const isBetter =
    testCase.has("tolerance.deviance.oneSided") &&
    (results.deviance as number) <
      testCase.number("expected.deviance") * (1 - (toleranceOf("deviance").relative ?? 0));
  for (const [name, expected] of Object.entries(testCase.record<unknown>("expected")))
    if (!isBetter || name.endsWith("Count"))
      compare(name, results[name], expected, toleranceOf(name));
};
