import { expect, it } from "vitest";
import { expectNear } from "../../../tooling/test/helpers.js";
import { hayat, records, scratch } from "./helpers.js";

const TINY = "age,qx\n0,0.1\n1,0.2\n2,1\n";
const EXAMPLES = "apps/cli/examples";
const BPS = `${EXAMPLES}/bps-indonesia-2010.csv`;

it("prices a grid, in the fixed columns", () => {
  const rows = records(
    "price - --product annuity-due,whole-life --age 0-2:2 --interest 5% --amount 10",
    TINY,
  );
  expect(Object.keys(rows[0])).toEqual(["product", "age", "term", "value"]);
  expectNear(
    rows.map(({ value }) => value),
    [25.10204, 10, 8.80466, 10 / 1.05],
    0,
    5e-6,
  );
});

it("shows six decimals and the conventions on a terminal, at negative interest too", () => {
  const { stdout } = hayat(
    "price - --age 0 --interest -0.01 --frequency monthly --fractional woolhouse2",
    TINY,
  );
  expect(stdout).toContain((1 + 0.9 / 0.99 + 0.72 / 0.99 ** 2 - 11 / 24).toFixed(6));
  expect(stdout).toMatch(/in advance; payments a year: 12.*\n.*Woolhouse's formula to two terms/);
});

it("lists premiums, reserves and cash flows", () => {
  const listed = (output) =>
    records(`price - --product endowment --age 0 --term 2 --interest 0 --output ${output}`, TINY);
  expectNear(listed("premium"), [{ value: 1, net_premium: 1 / 1.9 }], 1e-14);
  expectNear(
    listed("reserves").map((row) => row.net_reserve),
    [0, 1 - 1 / 1.9, 1],
    1e-14,
  );
  expectNear(
    listed("cashflows").map((row) => row.value),
    [0.1, 0.18, 0.72],
    1e-14,
  );
});

it("takes a second table and a yield curve from files", () => {
  const path = scratch({
    "other.csv": "age,qx\n0,0.5\n1,1",
    "curve.csv": "term,spot\n1,25%\n2,25%",
  });
  const rows = records(
    [
      "price",
      "-",
      "--age",
      "0",
      "--second-age",
      "0",
      "--status",
      "last-survivor",
      "--second-table",
      path("other.csv"),
      "--yield-curve",
      path("curve.csv"),
    ],
    TINY,
  );
  expectNear(rows, [{ value: 1 + 0.95 * 0.8 + 0.72 * 0.64 }], 1e-14);
});

it("writes the policies that it can value, counts the others, and exits with 3", () => {
  const path = scratch({
    "p.csv": "id,product,age,amount\n=A1,whole-life,1,50\nB,whole-life,7,50",
  });
  const { status, stdout, stderr } = hayat(
    ["price", "-", "--policies", path("p.csv"), "--interest", "0", "--format", "csv"],
    TINY,
  );
  expect([status, stdout]).toEqual([3, "id,product,age,term,value\n'=A1,whole-life,1,,50\n"]);
  expect(stderr).toMatch(/p\.csv, row 3: .* from 0 to 2\..*\n.*1 of 2 policies were left out/);
});

it("refuses interest in per cent as bad usage", () => {
  const { status, stdout, stderr } = hayat("price - --age 0 --interest 5", TINY);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/500%.*0\.05/);
});

it("studies experience, and prices on the table that it gives", () => {
  const study = `experience ${EXAMPLES}/pension-fund-deaths.csv --expected ${BPS}`;
  expect(records(`${study} --bands 10`).map(({ age, actual }) => [age, actual])).toEqual([
    [55, 70],
    [60, 137],
    [70, 139],
  ]);
  const own = hayat(`${study} --output table --format csv`).stdout;
  const [[ofFund], [, ofCountry]] = [
    records("price - --age 60 --interest 0.05", own),
    records(`price ${BPS} --age 60 --interest 0.05`),
  ];
  expect(ofFund.value / ofCountry.value).toBeGreaterThan(1.02);
});

it("decomposes a gap into one row an age", () => {
  const [female, male] = records(`table ${BPS}`).filter(({ age }) => age === 0);
  const rows = records(`decompose ${BPS} --from sex=male --to sex=female --method symmetric`);
  expect(rows).toHaveLength(23);
  expectNear(
    rows.reduce((total, row) => total + row.contribution, 0),
    female.ex - male.ex,
    1e-12,
  );
});

it("takes causes from columns of their own, and the rest from the total", () => {
  const wide =
    "year,age,exposure,deaths,cancer,heart\n2000,60+,1000,100,20,50\n2010,60+,1000,50,20,10";
  const rows = records("decompose - --causes cancer,heart --output causes", wide);
  expect(rows.map(({ cause }) => cause)).toEqual(["cancer", "heart", "(rest)"]);
  expectNear(
    rows.map(({ contribution }) => contribution),
    [0, 8, 2],
    1e-12,
    1e-12,
  );
});
