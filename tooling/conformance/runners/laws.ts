import { logGamma } from "@hayat/numerics";
import {
  ALL_LAWS,
  type Bounds,
  evaluateLaw,
  fitLaw,
  type LawData,
  type LossName,
} from "@hayat/parametric-laws";
import { deathRates, numbers, type Row } from "../../data/csv.js";
import { CannotRun, type Fields, recognise } from "../case.js";
import { rowsOf } from "../case-data.js";
import {
  expectAllClose,
  expectAtMost,
  expectClose,
  expectNamedClose,
  expectTrue,
} from "../expect.js";

/** The part of the Poisson log-likelihood that the cases leave out: Σ D·ln E − ln D!. */
function constantOfLikelihood(rows: readonly Row[]): number {
  return rows.reduce(
    (total, row) =>
      total +
      Number(row.deaths) * Math.log(Number(row.exposure)) -
      logGamma(Number(row.deaths) + 1),
    0,
  );
}

export function runLawCase(testCase: Fields): void {
  // The cases add the number of parameters to two names.
  const law = ALL_LAWS.find(
    ({ name }) => name === testCase.text("input.law").replace(/-[89]$/, ""),
  );
  if (!law) throw new CannotRun(`unknown law ${testCase.text("input.law")}`);
  const loss = recognise<LossName>(testCase.text("peer.options.loss"), [
    [/^Poisson deviance/, "poisson"],
    [/^sum of ln\(fitted q/, "log"],
    [/^sum of \(fitted q\/observed q - 1\)/, "relative"],
  ]);
  const [from, to] = testCase.numbers("input.ages");
  const rows = rowsOf(testCase.at("input")).filter(
    ({ age }) => Number(age) >= from && Number(age) <= to,
  );
  const age = numbers(rows, "age");
  const data: LawData =
    loss === "poisson"
      ? { age, deaths: numbers(rows, "deaths"), exposure: numbers(rows, "exposure") }
      : { age, mx: deathRates(rows) };
  const fit = fitLaw(data, {
    law,
    loss,
    integration: "midpoint",
    bounds: testCase.record<Bounds>("peer.options.bounds"),
  });
  expectTrue(fit.converged, `the fit did not converge: ${fit.convergence.reason}`);

  const [expected, tolerance] = [testCase.at("expected"), testCase.at("tolerance")];
  expectAtMost(
    "objective",
    fit.objective,
    expected.number("objective"),
    tolerance.text("objective"),
  );
  // A lower optimum is allowed, and then has other parameters.
  const sameOptimum = fit.objective >= expected.number("objective") * (1 - 1e-6);
  if (!sameOptimum) return;
  if (expected.has("logLikelihoodKernel")) {
    const absolute = 1e-6 * fit.objective + 1e-6;
    expectClose(
      "log-likelihood",
      fit.logLikelihood - constantOfLikelihood(rows),
      expected.number("logLikelihoodKernel"),
      { absolute },
    );
  }
  if (!tolerance.has("parametersRelative")) return;
  expectNamedClose("parameters", fit.parameters, expected.record("parameters"), {
    relative: tolerance.number("parametersRelative"),
  });
  if (expected.has("standardErrors")) {
    expectNamedClose("standard errors", fit.standardErrors, expected.record("standardErrors"), {
      relative: tolerance.number("standardErrorsRelative"),
    });
  }
  const { hazard, probabilityOfDying } = evaluateLaw(law, fit.parameters);
  const column = expected.has("fitted.mu") ? "mu" : "qx";
  const fitted = expected
    .numbers("fitted.age")
    .map((x) => (column === "mu" ? hazard(x + 0.5) : probabilityOfDying(x)));
  expectAllClose(column, fitted, expected.numbers(`fitted.${column}`), {
    relative: tolerance.number("fittedRelative"),
  });
}
