import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readDataset } from "@hayat/io";
import { offeredJobs, separateChildren } from "@hayat/workflows";
import { expect, it } from "vitest";
import { repositoryRoot } from "../../../tooling/shared-folder.js";

const read = (text) => readDataset(text, { summary: true });
const example = (name) => read(readFileSync(join(repositoryRoot, `apps/cli/examples/${name}.csv`)));

it.each([
  [[], "model"],
  [["bps-2010-rates"], "model"],
  [["bps-indonesia-2010"], "table model fit curve price"],
  [["riyana-table-1"], "table fit curve price"],
  [["deaths-over-years"], "forecast table model fit curve price"],
  [["district-counts"], "table model census fit curve price"],
  [["district-counts", "district-children"], "census table model fit curve price"],
  [["district-children"], "census"],
])("offers for %j: %s", (names, jobs) => {
  expect(offeredJobs(names.map(example)).join(" ")).toBe(jobs);
});

it("offers nothing for deaths alone, and a table once another file has the exposure", () => {
  const [deaths, exposure] = ["deaths", "exposure"].map((name) => read(`age,${name}\n60,9\n65+,9`));
  expect(offeredJobs([deaths])).toEqual([]);
  expect(offeredJobs([deaths, exposure])).toEqual(["table", "price"]);
});

it("takes the population of two years as two censuses", () => {
  const censuses = read("year,age,population\n2000,0,90\n2000,5,80\n2010,0,95\n2010,5,85");
  expect(offeredJobs([censuses])).toEqual(["census"]);
});

it("sets a file of children apart only beside other counts", () => {
  const [counts, children] = ["district-counts", "district-children"].map(example);
  expect(separateChildren([children, counts])).toEqual({ counts: [counts], children: [children] });
  expect(separateChildren([children])).toEqual({ counts: [children], children: [] });
});
