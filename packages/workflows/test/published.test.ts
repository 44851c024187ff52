import { readDataset } from "@hayat/io";
import { describe, expect, it } from "vitest";
import { codes } from "../../../tooling/test/helpers.js";
import {
  buildTables,
  forecastPopulations,
  inspectDataset,
  inspectionPresenter,
  summarySheet,
  tablePresenter,
} from "../src/index.js";

const resultOf = async (text, options) =>
  (await buildTables(readDataset(text), options)).results[0];
const tableOf = async (text, options) => (await resultOf(text, options)).value.table;

describe("a published table's other columns", () => {
  const withLx = "age,lx,Lx\n60,100000,480000\n65,90000,390000\n70+,70000,700000";
  it("give ax and the open interval through Lx", async () => {
    const { ax, ex } = await tableOf(withLx);
    [3, 2, 10].forEach((years, row) => {
      expect(ax[row]).toBeCloseTo(years, 9);
    });
    expect(ex[0]).toBeCloseTo(15.7, 9);
  });

  it("yield to a rule that the caller names, and where rounding hides ax", async () => {
    expect((await tableOf(withLx, { ax: "half" })).ax[0]).toBe(2.5);
    expect(
      (await tableOf("age,lx,Lx\n10,1000,1000\n11,999,998\n12+,997,50000")).ax.slice(0, 2),
    ).toEqual([0.5, 0.5]);
  });

  it("give ax as a share of the interval", async () => {
    const result = await resultOf("age,mx,ax\n60,0.01,0.52\n65,0.02,0.54\n70+,0.1,");
    expect(result.value.table.ax.slice(0, 2)).toEqual([2.6, 2.7]);
    expect(codes(result)).toContain("ax-as-share");
  });

  const closed = "age,qx,ex\n98,0.3,\n99,0.35,\n100,0.4,2.0";
  it("give the years after a closed last row through its ex", async () => {
    const { age, ex, extrapolatedFrom } = await tableOf(closed);
    expect([age.at(-1), extrapolatedFrom]).toEqual([101, null]);
    expect(ex[2]).toBeCloseTo(2, 9);
  });

  it("give nothing of the ages that were left out", async () => {
    const text = "age,qx,ex\n97,0.25,9\n98,0.3,9\n99,0.35,9\n100,0.4,9";
    expect((await tableOf(text, { ages: [97, 99] })).extrapolatedFrom).toBe(100);
  });
});

it("closes a table that stops early among longer ones, with a warning", async () => {
  const result = await resultOf("age,qx\n86,0.1\n87,0.11\n88,0.12\n89,0.135\n90,-\n91,-");
  expect(result.value.table.extrapolatedFrom).toBe(90);
  expect(codes(result)).toContain("top-rows-unusable");
  expect((await resultOf("age,qx\n40,0.002\n41,0.003\n42,-\n43,-")).error.code).toBe(
    "missing-value",
  );
});

it("forecasts without the years that have people but no deaths", async () => {
  const rows = [2000, 2001, 2002, 2003, 2004].flatMap((year) =>
    [60, 61, 62].map(
      (age) => `${year},${age},${year < 2004 ? 2100 - year + age + (year % 2) : ""},10000`,
    ),
  );
  const batch = await forecastPopulations(
    readDataset(`year,age,deaths,exposure\n${rows.join("\n")}`),
    { horizon: 1, model: "lee-carter" },
  );
  expect(batch.results[0].value.forecast.surface.year).toEqual([2004]);
  expect(codes(batch)).toEqual(["years-without-deaths"]);
});

it("keeps a group column that has the name of a summary's figure", async () => {
  const batch = await buildTables(readDataset("e0,age,mx\n20,0,0.05\n20,1+,0.05"));
  expect(summarySheet(batch, tablePresenter).columns.slice(0, 3)).toEqual(["e0_group", "q0", "e0"]);
});

it("builds no table from a scale of improvement", async () => {
  expect((await resultOf("age,improvement\n60,0.015\n61,0.015")).error.code).toBe(
    "scale-not-mortality",
  );
});

it("describes how a file was read, and the groups that were not", () => {
  const text =
    "Rates\narea;year;umur;mx (per 1000);Notes\nA;2020;0;5,5;\nA;2020;1+;;x\nB;2021;0;?;\nSource: made up";
  const [{ value, warnings }] = inspectDataset(readDataset(text, { file: "a.csv" })).results;
  expect(inspectionPresenter.readable(value).rows).toEqual([
    [1, "area", "group", 1],
    [2, "year", "group", 1],
    [3, "umur", "age", 1],
    [4, "mx (per 1000)", "mx", 1000],
    [5, "Notes", "ignore", 1],
  ]);
  expect(inspectionPresenter.notes(value)).toEqual(
    expect.arrayContaining([
      "Format: table",
      'Decimal mark: ","',
      "Title: Rates",
      "Skipped row 6: Source: made up",
      "Groups: 2",
      "Years: 2020 to 2021",
      "Ages 0 to 1+ (rows: 2; groups: 1)",
      "Values of mx: 1; missing: 1",
    ]),
  );
  expect(warnings).toMatchObject([{ code: "not-a-number", severity: "grave", where: { row: 5 } }]);
});
