import { lifeTable } from "@hayat/lifetable-core";
import { describe, expect, test } from "vitest";
import { flagsIn } from "../interfaces/command-report.js";
import { changedLines } from "../interfaces/compare.js";
import { flawIn, judge } from "../sweep/judge.js";
import { BPS_FEMALE } from "./helpers.js";

describe("the reports of interfaces", () => {
  const help = (flag, words) =>
    `Usage: hayat table <file>\n\nOptions:\n  ${flag}  ${words}\n              (default: 110)\n`;

  test("hold a flag and its default, but not its description", () => {
    expect(flagsIn(help("--to <age>", "the last age"))).toBe(
      "hayat table <file>\n  --to <age> (default: 110)",
    );
  });

  test("name a changed member under its declaration", () => {
    const report = (member) => `interface Fit {\n    ${member}\n}\n\nconst A = 1;\n`;
    expect(changedLines(report("aic: number;"), report("aic?: number;"))).toEqual([
      "- interface Fit: aic: number;",
      "+ interface Fit: aic?: number;",
    ]);
  });
});

describe("the sweep", () => {
  const table = lifeTable(BPS_FEMALE);

  test("passes a valid table", () => expect(flawIn({ table })).toBeNull());

  test.each([
    [{ rows: [[1, Number.NaN]] }, ".rows.0.1 is NaN"],
    [{ level: undefined }, ".level is no plain data"],
    [{ message: "e0 is Infinity" }, '.message says "e0 is Infinity"'],
    [{ lower: [[1, 3]], upper: [[2, 2]] }, " has a lower limit above the upper"],
    [{ ...table, ex: table.ex.with(0, 70) }, " breaks the identity of ex at age 0"],
  ])("finds flaw %#", (value, flaw) => expect(flawIn(value)).toBe(flaw));

  test("tells a typed error from a crash", async () => {
    expect(await judge(async () => lifeTable({ age: [], mx: [] }))).toMatchObject({
      outcome: "refused",
    });
    expect(await judge(async () => null.age)).toMatchObject({ outcome: "fault", cause: "crash" });
  });
});
