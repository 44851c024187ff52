import { join } from "node:path";
import { chartSvg } from "@hayat/charts/node";
import { modelPresenters, modelTables } from "@hayat/workflows";
import { batchCharts, reportHtml } from "@hayat/workflows/report";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { HOSTILE, samples } from "../../packages/charts/test/samples.js";
import { areas, batchOf, CASES, reportOf } from "../../packages/workflows/test/report-cases.js";
import { repositoryRoot } from "../shared-folder.js";
import { hasBrowser, launchBrowser, seriousViolations, watchPage } from "./browser.js";

/** A4 less the report's margins, in CSS pixels. */
const PRINTED_WIDTH = 680;

describe.skipIf(!hasBrowser)("in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(content, options) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const seen = watchPage(page);
    await page.setContent(content);
    return { page, seen };
  }
  const everyChart = async (lang) => {
    const batches = await Promise.all(Object.keys(CASES).map(batchOf));
    return batches.flatMap((batch) => batchCharts(batch, { lang }));
  };
  const overflow = (page) =>
    page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );

  it("every chart is the same text as in Node, on any screen and in any locale", async () => {
    const { page } = await open("", { deviceScaleFactor: 2, locale: "de-DE" });
    const [{ text }] = buildSync({
      entryPoints: [join(repositoryRoot, "packages/charts/src/index.ts")],
      tsconfig: join(repositoryRoot, "tsconfig.json"),
      bundle: true,
      globalName: "charts",
      write: false,
    }).outputFiles;
    await page.addScriptTag({ content: text });
    const all = [...samples(HOSTILE), ...(await everyChart("id"))];
    const drawn = await page.evaluate(
      (json) =>
        JSON.stringify(JSON.parse(json).map((chart) => charts.chartSvg(chart, { document }))),
      JSON.stringify(all),
    );
    for (const [place, svg] of JSON.parse(drawn).entries()) expect(svg).toBe(chartSvg(all[place]));
  });

  it.each([
    ["en", 720],
    ["id", 320],
  ])("no words in %s at %i pixels are cut off or lie on others", async (lang, width) => {
    const all = [
      ...samples("A long name of a district ".repeat(5)).slice(1),
      ...(await everyChart(lang)),
    ];
    const { page } = await open(all.map((chart) => chartSvg(chart, { width })).join(""));
    const faults = await page.$$eval("svg", (images) =>
      images.flatMap((svg) => {
        const frame = svg.getBoundingClientRect();
        const boxes = [...svg.querySelectorAll("text")].map((text) => [
          text.textContent,
          text.getBoundingClientRect(),
        ]);
        const meet = (a, b) =>
          a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
        return boxes.flatMap(([words, box], i) => {
          const isCut =
            box.width > 0 &&
            (box.left < frame.left || box.right > frame.right || box.bottom > frame.bottom);
          const isHidden = boxes.slice(0, i).some(([, other]) => meet(box, other));
          return isCut || isHidden ? [`${svg.firstChild.textContent}: ${words}`] : [];
        });
      }),
    );
    expect(faults).toEqual([]);
  });

  it("an SVG file with hostile labels is well-formed XML that shows them as text", async () => {
    const { page } = await open("");
    for (const chart of samples(HOSTILE)) {
      const parsed = await page.evaluate((svg) => {
        const image = new DOMParser().parseFromString(svg, "image/svg+xml");
        return {
          faults: image.querySelectorAll("parsererror, script, img").length,
          title: image.title,
        };
      }, chartSvg(chart));
      expect(parsed).toEqual({
        faults: 0,
        title: expect.stringContaining("<script>window.broken=1"),
      });
    }
  });

  it.each([1, 2, 8])(
    "a report of %i areas with hostile names shows them as text",
    async (count) => {
      const batch = await modelTables(
        areas(count, (area) => `${HOSTILE.split(" \u0000")[0]} ${area}`),
      );
      const doubt = {
        severity: "grave",
        code: "doubt",
        message: HOSTILE,
        where: { file: HOSTILE },
        details: {},
      };
      const results = batch.results
        .slice(count === 1 ? 1 : 0)
        .map((result) => ({ ...result, warnings: [doubt] }));
      const options = { draw: chartSvg, command: HOSTILE };
      const { page, seen } = await open(
        reportHtml({ ...batch, results }, modelPresenters.table, options),
      );
      expect(await page.locator("script, img, [onerror]").count()).toBe(0);
      for (const part of ["#warnings", "#command", count === 1 ? "header" : "#result"])
        expect(await page.textContent(part)).toContain("<script>window.broken=1</script>");
      expect(seen).toEqual({ errors: [], requests: [] });
    },
  );

  it.each([
    ["census of districts", "light", "en"],
    ["census of districts", "dark", "id"],
    ["forecast", "light", "id"],
  ])(
    "the report of %s, %s, fetches nothing and is accessible on a phone",
    async (name, colorScheme, lang) => {
      const content = await reportOf(name, { lang, command: "hayat census a.csv" });
      const { page, seen } = await open(content, {
        colorScheme,
        viewport: { width: 360, height: 700 },
      });
      expect(await seriousViolations(page)).toEqual([]);
      expect(await overflow(page)).toBe(0);
      expect(seen).toEqual({ errors: [], requests: [] });
    },
  );

  it("every report fits the width of A4, and prints dark on white", async () => {
    const { page } = await open("", { viewport: { width: PRINTED_WIDTH, height: 1000 } });
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    for (const name of Object.keys(CASES)) {
      await page.setContent(await reportOf(name, { lang: "id" }));
      expect([name, await overflow(page)]).toEqual([name, 0]);
    }
    expect(await page.$eval("svg", (svg) => getComputedStyle(svg).fill)).toBe("rgb(28, 33, 40)");
  });

  it("an area's name in the summary opens its table", async () => {
    const batch = await modelTables(areas(45));
    const { page } = await open(reportHtml(batch, modelPresenters.table, { draw: chartSvg }));
    await page.getByRole("link", { name: "Area 40 · Male" }).first().click();
    await expect
      .poll(() => page.locator("details[open] summary").allInnerTexts())
      .toEqual(["Area 40 · Male"]);
  });
});
