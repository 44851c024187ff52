import { readDataset } from "@hayat/io";
import { buildTables, estimateCompleteness } from "@hayat/workflows";
import { expect, test } from "vitest";
import { codes } from "../../../tooling/test/helpers.js";

const dataset = (head, rows) => readDataset([head, ...rows].join("\n"));

test("a village's table is closed at an empty age, but a city's empty age is an error", async () => {
  const table = async (people) => {
    const rows = [`70,1,${people}`, `71,0,${people}`, "72,0,0", "73,1,4", "74+,1,6"];
    return (await buildTables(dataset("age,deaths,exposure", rows))).results[0];
  };
  const { value } = await table(8);
  expect([value.table.age.at(-1), value.table.ex.at(-1)]).toEqual([72, 5]);
  expect((await table(800)).error).toMatchObject({ code: "no-rate", where: { age: 72 } });
});

test("a census with an empty old group gives what a lower open age gives", async () => {
  const rows = Array.from({ length: 18 }, (_, group) => {
    const people =
      group === 16 ? 0 : Math.round(200 * Math.exp(-0.1 * group - 0.0004 * group ** 3));
    return `female,${5 * group},${people},${people * (0.003 + 0.0002 * Math.exp(0.4 * group))}`;
  });
  const census = dataset("sex,age,population,deaths", rows);
  const [[found], [asked]] = await Promise.all(
    [{}, { openAge: 75 }].map(
      async (options) => (await estimateCompleteness(census, options)).results,
    ),
  );
  expect(found.ok).toBe(true);
  expect(found.value).toEqual(asked.value);
  expect(codes(found)).toContain("empty-groups-pooled");
});
