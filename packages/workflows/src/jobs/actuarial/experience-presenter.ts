import type { ExperienceRow, ExperienceStudy } from "@hayat/actuarial";
import type { Cell } from "@hayat/io";
import { type Presenter, recordPresenter, rounded } from "../../present.js";
import { tableSheet } from "../table-presenter.js";

function recordOf({ lower, upper, deviation, ...row }: ExperienceRow): Record<string, Cell> {
  return { ...row, ratio_lower: lower, ratio_upper: upper, z: deviation };
}

function testRecords({ tests }: ExperienceStudy): Record<string, Cell>[] {
  return tests.map(({ test, statistic, degreesOfFreedom, pValue }) => ({
    test,
    statistic,
    df: degreesOfFreedom,
    p_value: pValue,
  }));
}

function summary({
  total: { actual, expected, ratio, lower, upper },
  credibility,
}: ExperienceStudy): Record<string, Cell> {
  return {
    actual,
    expected,
    ratio,
    ratio_lower: lower,
    ratio_upper: upper,
    credibility: credibility.weight,
    factor: credibility.factor,
  };
}

function notes({
  total,
  level,
  tests,
  cells,
  credibility,
  exposureType,
}: ExperienceStudy): string[] {
  const short = (value: number | null): string => (value === null ? "-" : value.toFixed(3));
  const [squares, signs, runs, cumulative] = tests.map(({ pValue }) => short(pValue));
  return [
    `In all, ${rounded(total.actual)} deaths against ${rounded(total.expected)} expected: a ratio of ${short(total.ratio)}, with exact ${level}% Poisson limits of ${short(total.lower)} and ${short(total.upper)}.`,
    exposureType === "central"
      ? "Expected deaths are person-years times the table's mx."
      : "Expected deaths are the initial exposure times the table's qx.",
    `p-values on ${cells} cells: chi-squared ${squares}, signs ${signs}, runs ${runs}, cumulative deviations ${cumulative}.`,
    `Credibility ${short(credibility.weight)} (full at ${rounded(credibility.fullCredibility)} deaths) gives ${short(credibility.factor)} times the table's force of mortality.`,
  ];
}

export const experiencePresenters: Readonly<
  Record<"ages" | "bands" | "tests" | "total" | "table", Presenter<ExperienceStudy>>
> = {
  ages: recordPresenter(({ ages }) => ages.map(recordOf), { summary, notes }),
  bands: recordPresenter(({ bands }) => bands.map(recordOf), { summary, notes }),
  tests: recordPresenter(testRecords, { summary, notes }),
  total: recordPresenter((study) => [summary(study)], { summary, notes }),
  table: {
    sheet: ({ credibility }) => tableSheet(credibility.table),
    tables: ({ credibility }) => [{ table: credibility.table }],
    summary,
    notes,
  },
};
