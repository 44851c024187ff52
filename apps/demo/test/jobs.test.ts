import { readFileSync, writeFileSync } from "node:fs";
import { openText } from "@hayat/io";
import { describe, expect, it } from "vitest";
import { typeErrors } from "../../../docs/test/modules.js";
import { hasBrowser } from "../../../tooling/test/browser.js";
import { example, expectSameCsv, useSite, visit } from "./page.js";

const BPS = example("bps-indonesia-2010.csv");
const OVER_YEARS = example("deaths-over-years.csv");

/** An optimum is flat, so its place is known to about the root of the precision of its height. */
const FITTED = 1e-6;

const CASES = [
  {
    job: "Complete table",
    files: BPS,
    async set({ field }) {
      await field("Last age of the table").fill("115");
    },
    command: "hayat table bps-indonesia-2010.csv --single --to 115",
    tolerance: FITTED,
  },
  {
    job: "Complete table",
    files: OVER_YEARS,
    async set({ button, field }) {
      await field("Single years of age").uncheck();
      await field("Level of the intervals (%)").fill("90");
      await button("Columns and filters").click();
      await field("year, from").selectOption("2017");
      await field("year, to").selectOption("2019");
      await field("sex").selectOption("female");
      await field("Sum the counts over").selectOption("year");
    },
    command:
      "hayat table deaths-over-years.csv --where year=2017-2019 --where sex=female --pool year --level 90",
  },
  {
    job: "Laws of mortality",
    files: BPS,
    async set({ page, field }) {
      await page.locator(".several summary").click();
      await field("gompertz").check();
      await field("kannisto").check();
      await field("Ages used: from").fill("60");
    },
    command: "hayat fit bps-indonesia-2010.csv --ages 60-105 --law gompertz,kannisto",
    tolerance: FITTED,
  },
  {
    job: "Survival curves",
    files: example("purwianti-table-4.csv"),
    set: ({ field }) => field("Read at exact ages").fill("43,5 60.25"),
    command: "hayat curve purwianti-table-4.csv --at 43.5,60.25",
    tolerance: FITTED,
  },
  {
    job: "Model table",
    files: example("bps-2010-rates.csv"),
    set: ({ field }) => field("Method").selectOption("all"),
    command: "hayat model bps-2010-rates.csv --method all",
  },
  {
    job: "Census",
    files: { ...example("district-counts.csv"), ...example("district-children.csv") },
    async set({ field }) {
      await field("When the deaths occurred: from").fill("2009-05-01");
      await field("When the deaths occurred: to").fill("2010-05-15");
      await field("Show").selectOption("summary");
    },
    command:
      "hayat census district-counts.csv district-children.csv --deaths-period 2009-05-01..2010-05-15 --output summary",
  },
  {
    job: "Forecast",
    files: OVER_YEARS,
    async set({ field }) {
      await field("Model").selectOption("poisson");
      await field("Years ahead").fill("12");
      await field("Bootstrap refits").fill("200");
    },
    command: "hayat forecast deaths-over-years.csv --model poisson --horizon 12 --bootstrap 200",
    tolerance: FITTED,
  },
  {
    job: "Price",
    files: BPS,
    async set({ field }) {
      await field("Product").selectOption("endowment");
      await field("Ages at the start").fill("30 40");
      await field("Interest (%)").fill("4.1");
      await field("Amount").fill("100,000");
      await field("Show").selectOption("premium");
    },
    command:
      "hayat price bps-indonesia-2010.csv --product endowment --age 30,40 --term 20 --interest 0.041 --amount 100000 --output premium",
    tolerance: FITTED,
  },
];

describe.skipIf(!hasBrowser)("the page's jobs", () => {
  const site = useSite();
  const programs = [];

  /** The download is what the command and the program that the page shows make of the same files. */
  async function expectReproduced(user, command, tolerance) {
    await expect.poll(user.code, { timeout: 60_000 }).toBe(command);
    const csv = await user.download("CSV");
    const printed = await user.run(`${command} --format csv`);
    expectSameCsv(csv, printed, tolerance);

    const program = await user.code("TypeScript");
    programs.push(program);
    writeFileSync(user.path("program.mjs"), program);
    await user.run("node program.mjs");
    expect(readFileSync(user.path("result.csv"), "utf8")).toBe(printed);
  }

  it.each(CASES)("takes an upload to the numbers of $command", async (one) => {
    const user = await visit(site);
    await user.upload(one.files);
    await user.page.getByRole("radio", { name: one.job }).check();
    await one.set(user);
    await expectReproduced(user, one.command, one.tolerance);
    await user.page.locator("svg.hayat-chart").waitFor();
    await user.expectAccessible();
  });

  it("makes a model table from sliders, and follows the keyboard", async () => {
    const user = await visit(site);
    const { page, field, cells } = user;
    await page.getByRole("button", { name: "A table from two rates" }).press("Enter");
    await user.settled();
    const chart = () =>
      page.locator(".drawing path").evaluateAll((all) => all.map((path) => path.outerHTML).join());
    await page.locator("svg.hayat-chart").waitFor();
    const [before, drawn] = [await cells("rows"), await chart()];
    await field("Sex").selectOption("male");
    await field("Adult mortality, 45q15").fill("0.26");
    await field("Child mortality, 5q0 (slider)").focus();
    for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowRight");
    await expectReproduced(user, "hayat model --sex male --5q0 0.034 --45q15 0.26");
    const after = await cells("rows");
    expect(after[0]).not.toEqual(before[0]);
    expect(after[2].slice(0, 1).concat(after[2][5])).toEqual(["5", "96600"]);
    expect(await chart()).not.toBe(drawn);
  });

  it("shows programs that pass the type checker", () => {
    expect(programs).toHaveLength(CASES.length + 1);
    expect(typeErrors(programs).flat()).toEqual([]);
  });

  it("gives the workbook, chart and report of the command line", async () => {
    const user = await visit(site);
    await user.upload(example("bps-2010-rates.csv"));
    const command = await user.code();
    await user.run(`${command} --out a.xlsx --plot a.svg`);
    await user.run(`${command} --out bps-2010-rates-model.html`);
    const saved = (name) => readFileSync(user.path(name));

    const results = async (bytes) =>
      (await openText(bytes, { sheet: "Results" })).replaceAll("\t", ",");
    expectSameCsv(await results(await user.download("Excel")), await results(saved("a.xlsx")));
    expect(String(await user.download("SVG"))).toBe(String(saved("a.svg")).trim());
    expect(String(await user.download("Report"))).toBe(String(saved("bps-2010-rates-model.html")));
  });
});
