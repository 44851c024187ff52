import { attempt, isHayatError } from "@hayat/diagnostics";
import { lifeTable, probabilityOfDying, type Sex, summaryRates } from "@hayat/lifetable-core";
import {
  brassModel,
  fitRelational,
  logQuadratic,
  modifiedLogit,
  modifiedLogitTable,
  type RelationalFit,
  type RelationalModel,
  splicing,
} from "@hayat/relational-models";
import { type Fields, recognise } from "../case.js";
import { aliveAt, ratesOf, tableOfSurvivors } from "../case-data.js";
import { expectResults, type Results } from "../expect.js";
import { columnsAtAges } from "./model-tables.js";

function modelOf(input: Fields): RelationalModel {
  return recognise<() => RelationalModel>(input.text("method"), [
    [/^log-quadratic/, () => logQuadratic({ k: input.numberOr("k", undefined) })],
    [/^modified-logit/, () => modifiedLogit],
    [/^brass-logit/, () => brassModel(tableOfSurvivors(input.at("standard")))],
    [/^splicing/, () => splicing(tableOfSurvivors(input.at("standard")))],
  ])();
}

function resultsOf(
  { table, parameters }: Pick<RelationalFit, "table" | "parameters">,
  testCase: Fields,
): Results {
  return {
    ...columnsAtAges(table, testCase),
    ...summaryRates(table),
    ...parameters,
    l15: aliveAt(table, [15])[0],
    q60_20: probabilityOfDying(table, { from: 60, to: 80 }),
  };
}

function run(testCase: Fields): Results {
  const input = testCase.at("input");
  const options = { sex: input.textOr("sex", "total") as Sex, model: modelOf(input) };
  if (input.text("method").endsWith("-fit")) {
    const observed = input.has("lx")
      ? tableOfSurvivors(input)
      : lifeTable({ age: input.numbers("age"), mx: input.numbers("mx") }, { last: "closed" });
    return resultsOf(fitRelational(observed, options), testCase);
  }
  if (input.has("alpha"))
    return resultsOf(
      {
        table: modifiedLogitTable(
          { alpha: input.number("alpha"), beta: input.number("beta") },
          options,
        ),
        parameters: {},
      },
      testCase,
    );
  if (input.has("province")) {
    const rates = input
      .numbers("q0_5")
      .map((q0_5) => summaryRates(fitRelational({ q0_5 }, options).table));
    return {
      q0_1: rates.map(({ q0_1 }) => q0_1),
      q15_45: rates.map(({ q15_45 }) => q15_45),
      e0: rates.map(({ e0 }) => e0),
    };
  }
  if (!testCase.has("expected.refusedOrWarned"))
    return resultsOf(fitRelational(ratesOf(input), options), testCase);
  const fit = attempt(() => fitRelational(ratesOf(input), options));
  if (isHayatError(fit)) return { refusedOrWarned: true, negativeDeaths: false };
  return {
    refusedOrWarned: fit.table.warnings.some(({ code }) => code === "negative-deaths-repaired"),
    negativeDeaths: fit.table.dx.some((deaths) => deaths < 0),
  };
}

export function runRelationalCase(testCase: Fields): void {
  expectResults(testCase, run(testCase));
}
