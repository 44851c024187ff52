import { gzipSync } from "node:zlib";
import { openDatasets, openRows } from "@hayat/io";
import { describe, expect, it } from "vitest";

describe("openRows", () => {
  it("finds the header under a title, and counts rows as errors do", async () => {
    const text = 'Judul\n\nA;B;C\n0;"x\ny";0,5\n\n1;z;0,25\n2;z;1\n';
    expect(await openRows(text, { from: 5, count: 1 })).toEqual({
      header: ["A", "B", "C"],
      rows: [{ row: 7, cells: ["1", "z", "0,25"] }],
      hasMore: true,
    });
  });

  it("reaches the last row of a long packed file", async () => {
    const lines = Array.from({ length: 200_000 }, (_, i) => `${i},0.5`);
    const { rows, hasMore } = await openRows(gzipSync(lines.join("\n")), { from: 200_000 });
    expect([rows, hasMore]).toEqual([[{ row: 200_000, cells: ["199999", "0.5"] }], false]);
  });

  it.each([
    ['age,mx\n0,"0.5\n1,0.2', '0,"0.5'],
    ["<?xml?>\n  <Y t='1'>0,5</Y>", "<Y t='1'>0,5</Y>"],
  ])("gives whole lines of %j", async (text, line) => {
    const { header, rows } = await openRows(text, { from: 2 });
    expect([header, rows[0]]).toEqual([[], { row: 2, cells: [line] }]);
  });
});

describe("openDatasets", () => {
  const files = ["age,A\n60,1\n65,2", "age,B\n60,10\n65,20"].map((text, i) => ({
    name: `${i}.csv`,
    content: () => text,
  }));

  it("gives each file the chosen columns that it has", async () => {
    const datasets = await openDatasets(files, { columns: { deaths: "A", exposure: "B" } });
    expect(datasets.map(({ series }) => series[0].values)).toEqual([
      { deaths: [1, 2] },
      { exposure: [10, 20] },
    ]);
  });

  it("refuses a heading that no file has", async () => {
    const columns = { deaths: "A", exposure: "B", ignore: "C" };
    await expect(openDatasets(files, { columns })).rejects.toMatchObject({
      code: "unknown-column",
      details: { column: "C" },
    });
  });
});
