import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { hayat, MAIN, scratch } from "./helpers.js";

const example = (name) => `apps/cli/examples/${name}.csv`;
const BPS = example("bps-indonesia-2010");

describe("--out report.html and --plot", () => {
  it("write a report whose command makes it again, and the main chart", () => {
    const path = scratch();
    const args = ["table", BPS, "--single", "--title", "<Indonesia>", "--out", path("r.html")];
    expect(hayat([...args, "--plot", path("c.svg")]).status).toBe(0);
    const [report, chart] = ["r.html", "c.svg"].map((name) => readFileSync(path(name), "utf8"));
    expect(report).toContain("<h1>&#60;Indonesia&#62;</h1><p>Life table — 2 groups</p>");
    expect(report).toContain(`<code>hayat table ${BPS} --single`);
    expect(chart).toMatch(
      /^<svg xmlns=.*<title>&lt;Indonesia&gt;<\/title>.*Deaths per person-year/,
    );
  });

  it("write another chart in Indonesian, and nothing for a chart that is not there", () => {
    const path = scratch();
    const args = ["forecast", example("deaths-over-years"), "--where", "sex=male", "--lang", "id"];
    const refused = hayat([
      ...args,
      "--out",
      path("r.html"),
      "--plot",
      path("c.svg"),
      "--chart",
      "pie",
    ]);
    expect([refused.status, readdirSync(path())]).toEqual([2, []]);
    expect(refused.stderr).toContain("fan, rate-fans");
    hayat([...args, "--plot", path("c.svg"), "--chart", "lexis"]);
    expect(readFileSync(path("c.svg"), "utf8")).toContain("Angka kematian menurut umur dan tahun");
  });

  it("load their code only when they are asked for", () => {
    const read = (file) => readFileSync(join(dirname(MAIN), file), "utf8");
    const holding = readdirSync(dirname(MAIN)).filter(
      (file) => file.endsWith(".js") && /hayat-chart|<!doctype html>\n/.test(read(file)),
    );
    expect(holding).toEqual([expect.stringMatching(/^visuals/)]);
    for (const file of readdirSync(dirname(MAIN)).filter((name) => name.endsWith(".js")))
      expect(read(file)).not.toMatch(/(from|import) ?"\.\/visuals/);
  });
});
