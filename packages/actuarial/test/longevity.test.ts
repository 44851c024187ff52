import { longevityRisk, presentValue, product } from "@hayat/actuarial";
import { cohortTable, mortalitySurface, periodTable, singleAges } from "@hayat/lifetable-core";
import { expect, it } from "vitest";
import { codes, errorOf, expectNear, expectPlainData } from "../../../tooling/test/helpers.js";

const age = singleAges(55, 110);
const falling = (decline, years = 60) => {
  const year = Array.from({ length: years }, (_, t) => 2020 + t);
  const mx = year.map((_, t) => age.map((x) => 0.01 * Math.exp(0.09 * (x - 65) - decline * t)));
  return mortalitySurface({ age, year, mx }, { last: "open" });
};
const contract = product("annuity-due", { term: 40 });
const basis = { age: 65, interest: 0.03, valuationYear: 2022 };
const valueOn = (mortality) => presentValue(contract, { ...basis, mortality }).value;
const cohortValue = (decline) => valueOn(cohortTable(falling(decline), { age: 65, year: 2022 }));

it("sets the cohort's price beside the period's, and takes quantiles over the paths", () => {
  const paths = Array.from({ length: 201 }, (_, i) => falling(0.03 - 0.00015 * i));
  const risk = longevityRisk(contract, { ...basis, forecast: falling(0.015), paths });
  expectNear(
    risk,
    {
      value: cohortValue(0.015),
      periodValue: valueOn(periodTable(falling(0.015), { year: 2022 })),
      lower: cohortValue(0.00075),
      upper: cohortValue(0.02925),
      stressedValue: cohortValue(0.02985),
      margin: cohortValue(0.02985) - cohortValue(0.015),
    },
    1e-9,
  );
  expect(codes(risk)).toContain("few-paths");
  expectPlainData(risk);
});

it("warns of a forecast that ends too soon, and refuses a year before it", () => {
  const short = {
    ...basis,
    forecast: falling(0.015, 10),
    paths: [falling(0.01, 10), falling(0.02, 10)],
  };
  expect(codes(longevityRisk(contract, short))).toContain("last-year-held");
  expect(errorOf(() => longevityRisk(contract, { ...short, valuationYear: 2019 })).code).toBe(
    "year-absent",
  );
});
