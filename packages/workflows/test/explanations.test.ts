import { readDataset } from "@hayat/io";
import {
  buildTables,
  decomposeGaps,
  decompositionPresenters,
  experiencePresenters,
  studyExperience,
} from "@hayat/workflows";
import { sentenceIn } from "@hayat/workflows/language";
import { describe, expect, it } from "vitest";
import { codes, expectNear, expectPlainData } from "../../../tooling/test/helpers.js";

/** One table of two rows for each line of group values, whose rates fall from line to line. */
const tables = (header, ...groups) =>
  readDataset(
    `${header},age,mx\n${groups.map((group, i) => `${group},60,${0.02 / (i + 1)}\n${group},65+,${0.1 / (i + 1)}`).join("\n")}`,
  );
const is = (column, value) => [{ column, value }];

function expectTranslated(presenter, value) {
  for (const note of presenter.notes(value)) expect(sentenceIn("id", note)).not.toBe(note);
}

describe("decomposeGaps", () => {
  const pairs = async (data, options) =>
    (await decomposeGaps(data, options)).results.map(({ group, value }) =>
      [Object.values(group).join(), value.from, value.to].join(" ").trim(),
    );
  const grid = tables("year,sex", "2000,male", "2000,female", "1990,male", "1990,female");

  it("finds the two tables, or asks for them", async () => {
    expect(await pairs(tables("sex", "male", "female", "total"))).toEqual(["sex=male sex=female"]);
    expect(await pairs(tables("year,area", "2000,A", "2010,B"))).toEqual([
      "year=2000, area=A year=2010, area=B",
    ]);
    expect(await pairs(grid, { between: "year" })).toEqual([
      "male year=1990 year=2000",
      "female year=1990 year=2000",
    ]);
    expect(await pairs(grid, { from: is("sex", "F"), to: is("Sex", "M") })).toEqual([
      "2000 sex=female sex=male",
      "1990 sex=female sex=male",
    ]);
    await expect(decomposeGaps(grid)).rejects.toMatchObject({ code: "option-needed" });
    await expect(decomposeGaps(tables("sex", "male"))).rejects.toMatchObject({
      code: "one-table-only",
    });
  });

  it("sets one table against each of the others", async () => {
    const areas = tables("area", "A", "B", "C");
    expect((await pairs(areas, { from: is("area", "B") })).map((pair) => pair[0])).toEqual([
      "A",
      "C",
    ]);
    expect((await pairs([tables("area", "All"), areas])).map((pair) => pair[0])).toEqual([
      "A",
      "B",
      "C",
    ]);
  });

  it("matches the groups of two files, and joins deaths with exposure", async () => {
    const [before, after] = [
      tables("year,sex", "1990,male", "1990,female"),
      tables("Tahun,JK", "2000,P", "2000,L"),
    ];
    const { results } = await decomposeGaps([before, after]);
    expect(results.map(({ group }) => group)).toEqual([{ sex: "male" }, { sex: "female" }]);
    expectNear(results[0].value.decomposition.gap, -results[1].value.decomposition.gap, 1e-12);
    const counts = ["deaths\nM,60+,10\nF,60+,5", "exposure\nM,60+,100\nF,60+,100"].map((text) =>
      readDataset(`sex,age,${text}`),
    );
    expectNear((await decomposeGaps(counts)).results[0].value.decomposition.gap, 10, 1e-12);
  });

  it("takes the causes' exposure once, and the rest from their total", async () => {
    const rows = (year, counts) =>
      Object.entries(counts)
        .map(
          ([cause, deaths]) =>
            `${year},${cause},60,${deaths},1000\n${year},${cause},65+,${5 * deaths},1000`,
        )
        .join("\n");
    const data = (first, second) =>
      readDataset(`year,cause,age,deaths,exposure\n${rows(1990, first)}\n${rows(2000, second)}`);
    const [{ value }] = (await decomposeGaps(data({ heart: 12, other: 8 }, { heart: 4, other: 6 })))
      .results;
    const [before, after] = (await buildTables(tables("year", "1990", "2000"))).results.map(
      ({ value: own }) => own.table.ex[0],
    );
    expectNear(
      [...decompositionPresenters.causes.sheet(value).rows].map((row) => row[1]),
      [0.8 * (after - before), 0.2 * (after - before)],
      1e-10,
    );
    expectTranslated(decompositionPresenters.ages, value);
    const respelt = await decomposeGaps(data({ heart: 12, other: 8 }, { "HEART.": 4, Other: 6 }));
    expect(respelt.results[0].value.decomposition.causes).toEqual(value.decomposition.causes);
    const renamed = await decomposeGaps(data({ heart: 12, other: 8 }, { cardiac: 4, other: 6 }));
    expect(codes(renamed.results[0])).toEqual(["causes-unmatched"]);
    const withTotal = await decomposeGaps(
      data({ heart: 12, "All causes": 20 }, { heart: 4, "All causes": 10 }),
    );
    expectNear(
      withTotal.results[0].value.decomposition.causes["(rest)"],
      value.decomposition.causes.other,
      1e-10,
    );
    expectPlainData(withTotal);
    const tooMany = await decomposeGaps(
      data({ heart: 30, "All causes": 20 }, { heart: 4, "All causes": 10 }),
    );
    expect(tooMany.results[0].error).toMatchObject({
      code: "causes-exceed-total",
      where: { group: "year=1990", age: 60 },
    });
  });
});

describe("studyExperience", () => {
  const study = async (text, options) =>
    (await studyExperience(readDataset(text), options)).results;
  const counts = "sex,age,deaths,exposure\nM,60,20,1000\nM,65,50,500\nF,60,10,1000\nF,65,30,500";

  it("finds a ratio of 1 at every age against the data's own table", async () => {
    for (const { value } of await study(counts, { expected: readDataset(counts) })) {
      expectNear(
        value.ages.map(({ ratio }) => ratio),
        [1, 1],
        1e-12,
      );
      expectTranslated(experiencePresenters.ages, value);
    }
  });

  it("takes the table of each group's sex, and an unmarked last row as closed", async () => {
    const rates = (sex, mx) => mx.map((rate, i) => `${sex},${60 + 5 * i},${rate}`).join("\n");
    const expected = readDataset(
      `sex,age,mx\n${rates("F", [0.02, 0.03, 0.2])}\n${rates("M", [0.04, 0.05, 0.2])}`,
    );
    expectNear(
      (await study(counts, { expected })).map(({ value }) => value.total.ratio),
      [70 / 65, 40 / 35],
      1e-12,
    );
  });

  it("names the ages that the table lacks, or only guesses", async () => {
    const text = "age,deaths,exposure\n59,1,99\n60,1,99\n61,1,99\n62,1,99";
    const expected = readDataset("age,qx\n60,0.01\n61,0.011");
    expect((await study(text, { expected }))[0].error).toMatchObject({
      code: "experience-outside-table",
      where: { row: 2 },
    });
    expect(codes((await study(text, { expected, ages: [60, 62] }))[0])).toContain(
      "expected-extrapolated",
    );
    expect(codes((await study(text, { expected, ages: [60, 61] }))[0])).toEqual(["few-cells"]);
  });
});
