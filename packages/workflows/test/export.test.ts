import { attempt } from "@hayat/diagnostics";
import { openDataset, openText, readDataset } from "@hayat/io";
import * as jobs from "@hayat/workflows";
import { describe, expect, it } from "vitest";
import { areas, batchOf, CASES, example } from "./report-cases.js";

const { buildTables, exportBlob, headingIn, headingsIn, readResult, tablePresenter } = jobs;
const bytesOf = async (...args) => new Uint8Array(await (await exportBlob(...args)).arrayBuffer());
const textOf = async (...args) => (await exportBlob(...args)).text();
const ofCase = async (name, options) => [await batchOf(name), CASES[name][1], options];

describe.each(Object.keys(CASES))("%s", (name) => {
  it("comes back whole from JSON, with a presenter that shows the same", async () => {
    const [batch, presenter] = await ofCase(name);
    const stored = readResult(await bytesOf(batch, presenter, { format: "json" }));
    // JSON has no negative zero.
    const plain = structuredClone(batch);
    const unsigned = (object) => {
      for (const [key, value] of Object.entries(object))
        if (value === 0) object[key] = 0;
        else if (value && typeof value === "object") unsigned(value);
    };
    unsigned(plain);
    expect(stored).toStrictEqual({ format: "hayat", version: 1, ...plain });
    expect(Object.values(jobs.presentersOf(stored))).toContain(presenter);
  });

  it("has an Indonesian heading for each column that is no symbol", async () => {
    const batch = await batchOf(name);
    // These are spelled alike, or are names of parameters and statistics.
    const alike =
      /^(model|level|parameter|kappa\d*|alpha|beta|gamma|sigma\d*|lambda|rmse|mape|aicc|shape|logit|bias|margin|month|alpha[A-Z].*)$/;
    const untranslated = Object.values(jobs.presentersOf(batch))
      .flatMap((shown) => [jobs.exportSheet(batch, shown), jobs.summarySheet(batch, shown)])
      .flatMap(({ columns }) => columns.slice(batch.groupColumns.length))
      // The rest of such a heading is the user's own name for a cause.
      .map((column) => column.replace(/^cause_.*/, "cause_x"))
      .flatMap((column) => {
        const words = headingIn(column, "id").split("_");
        return column.split("_").filter((word) => words.includes(word));
      })
      // A method's name, such as growth-balance, is what its flag takes.
      .filter(
        (word) => word.length > 3 && !alike.test(word) && !/-|^(cumulation|splicing)$/.test(word),
      );
    expect([...new Set(untranslated)]).toEqual([]);
  });

  it.each(["xlsx", "md"])("is written as %s with nothing undefined", async (format) => {
    const bytes = await bytesOf(...(await ofCase(name, { format, lang: "id" })));
    const sheets = format === "md" ? [undefined] : ["Ringkasan", "Hasil", "Metode dan peringatan"];
    for (const sheet of sheets) {
      const shown = await openText(bytes, { sheet });
      expect(shown.trim().split("\n").length).toBeGreaterThan(1);
      expect(shown).not.toMatch(/undefined|NaN|\[object/);
    }
  });
});

describe("Hayat's own output reads back", () => {
  /** With the largest error in any life expectancy that its rounding allows. */
  const FORMATS = [
    [{ format: "csv" }, 1e-9],
    [{ format: "csv", decimal: "," }, 1e-9],
    [{ format: "json" }, 1e-9],
    [{ format: "xlsx" }, 1e-9],
    [{ format: "md" }, 0.005],
    [{ format: "md", decimal: "." }, 0.005],
    [{ format: "hmd" }, 0.02],
  ].flatMap(([options, error]) => ["en", "id"].map((lang) => [{ ...options, lang }, error]));
  const NAMES = [
    "table",
    "table with intervals",
    "census",
    "model of a table",
    "forecast of a table",
  ];
  const readBack = async (...args) => {
    const { results } = await buildTables(await openDataset(await bytesOf(...args)));
    return results.map((result) => result.error ?? result.value.table);
  };

  describe.each(NAMES)("%s", (name) => {
    it.each(FORMATS)("from %j", async (options, error) => {
      const [batch, presenter] = await ofCase(name);
      const [{ table }] = presenter.tables(batch.results[0].value);
      const [back, ...others] = await readBack(batch, presenter, options);
      expect(others).toEqual([]);
      expect(back).toMatchObject({ age: table.age, n: table.n, sex: table.sex });
      const errors = table.ex.map((ex, row) => Math.abs(ex - back.ex[row]));
      expect(Math.max(...errors)).toBeLessThan(error);
    });

    it("from XTbML, with every qx", async () => {
      const [batch, presenter] = await ofCase(name);
      const [{ table }] = presenter.tables(batch.results[0].value);
      const { series } = readDataset(await textOf(batch, presenter, { format: "xtbml" }));
      expect(series).toMatchObject([{ age: table.age, sex: table.sex, values: { qx: table.qx } }]);
    });
  });

  it.each(FORMATS)("a forecast of both sexes from %j", async (options, error) => {
    const [batch, presenter] = await ofCase("forecast of both sexes");
    const { series } = await openDataset(await bytesOf(batch, presenter, options));
    expect(series).toHaveLength(20);
    for (const { value } of batch.results) {
      const { sex, mx } = value.forecast.surface;
      const back = series.filter((own) => own.sex === sex).flatMap(({ values }) => values.mx);
      const errors = mx.flat().map((rate, i) => Math.abs(rate - back[i]));
      expect(Math.max(...errors)).toBeLessThan(Math.min(error, 6e-7));
    }
  });

  it.each(FORMATS.filter(([{ format }]) => format !== "hmd"))("labels from %j", async (options) => {
    const labels = ["=SUM(A1)", "'=x", "-2+3", 'a, "b"; c', "<b>|*x*_", "Île ß 東京", "007", "1.5"];
    const batch = await jobs.modelTables(areas(labels.length, (area) => labels[area]));
    const written = batch.results.map(({ group }) => group.area);
    const { series } = await openDataset(await bytesOf(batch, jobs.modelPresenters.table, options));
    expect(series.map(({ group }) => group.area)).toEqual(written);
    expect(written).toContain("=SUM(A1)");
  });
});

describe("headings", () => {
  it("keep their endings and their symbols", () => {
    const names = ["age", "ex_lower", "forecast_upper", "Lx", "q15_45_mothers", "constructor"];
    expect(names.map((name) => headingIn(name, "id"))).toEqual([
      "umur",
      "ex_bawah",
      "proyeksi_atas",
      "Lx",
      "q15_45_ibu",
      "constructor",
    ]);
    expect(names.map((name) => headingIn(name, "en"))).toEqual(names);
  });

  it("leave the user's own columns alone, and never become alike", () => {
    const groups = ["family", "sex", "tahun"];
    expect(headingsIn([...groups, "year", "age"], "id", groups)).toEqual([
      "family",
      "jenis_kelamin",
      "tahun",
      "year",
      "umur",
    ]);
  });
});

describe("a document", () => {
  const mixed = () =>
    buildTables(
      readDataset("area,age,mx\nA,60,\nA,65,0.1\nB,60,0.01\nB,65,0.1\nC,60,0.02\nC,65,0.1"),
    );

  it("says which groups failed, then the warnings, the method and the command", async () => {
    const options = { format: "xlsx", title: "Coast", command: "hayat table a.csv" };
    const bytes = await bytesOf(await mixed(), tablePresenter, options);
    expect(await openText(bytes, { sheet: "Summary" })).toMatch(/^Coast.*2 of 3 groups.*e60/s);
    expect(await openText(bytes, { sheet: "Methods and warnings" })).toMatch(
      /area=A\s+error: mx is missing.*area=B\s+note: .*--last.*Preston.*hayat table a\.csv/s,
    );
  });

  it("says once what holds for every group", async () => {
    const text = await textOf(...(await ofCase("table of both sexes", { format: "md" })));
    expect(text.match(/Built from mx/g)).toHaveLength(1);
  });

  it("does not round a law's small parameter to zero", async () => {
    const options = { laws: ["beard"], ages: [60, 100] };
    const batch = await jobs.fitLaws(example("bps-indonesia-2010", { sex: "male" }), options);
    const text = await textOf(batch, jobs.lawRankingPresenter, { format: "md" });
    for (const value of Object.values(batch.results[0].value.fits[0].parameters))
      expect(text).toContain(` ${Number(value.toPrecision(6))} `);
  });
});

it.each([
  ["table of both sexes", { format: "hmd" }, "several-populations"],
  ["forecast of both sexes", { format: "xtbml" }, "several-populations"],
  ["model", { format: "xtbml" }, "several-tables"],
  ["fit", { format: "hmd" }, "no-table-to-write"],
  ["table", { format: "json", decimal: "," }, "invalid-option"],
  ["table", { format: "pdf" }, "invalid-option"],
])("refuses %s as %j", async (name, options, code) => {
  await expect(exportBlob(...(await ofCase(name, options)))).rejects.toMatchObject({ code });
});

it("stops writing when it is cancelled", async () => {
  const args = await ofCase("table", { format: "xlsx" });
  await expect(exportBlob(...args, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: "cancelled",
  });
});

it.each([
  [(stored) => ({ ...stored, version: 2 }), "newer-format"],
  [(stored) => ({ ...stored, job: "constructor" }), "unknown-job"],
  [(stored) => ({ ...stored, results: [null] }), "stored-result-damaged"],
  [(stored) => ({ ...stored, warnings: [{}] }), "stored-result-damaged"],
  [(stored) => stored.results[0].value.table.ex.pop() && stored, "stored-result-damaged"],
  [(stored) => delete stored.results[0].value.table && stored, "stored-result-damaged"],
])("names the fault of a changed stored result: case %#", async (change, code) => {
  const stored = JSON.parse(await textOf(...(await ofCase("table", { format: "json" }))));
  expect(attempt(() => readResult(JSON.stringify(change(stored)))).code).toBe(code);
});
