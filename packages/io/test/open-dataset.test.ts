import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { codes } from "../../../tooling/test/helpers.js";
import { LIMITS, openDataset, openText, readDataset } from "../src/index.js";
import { brief, rejection, workbook, zipped } from "./helpers.js";

const TEXT = 'área,age,mx\r\n"Ré\r\nunion",0,0.01\r\n"Ré\r\nunion",1+,0.02\r\n';
const open = async (input, options) => brief(await openDataset(input, options));
const refusal = async (input, options) => (await rejection(openDataset(input, options))).code;

async function* inPieces(bytes, size) {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

describe("streams and packed files", () => {
  const utf8 = Buffer.from(TEXT);
  it.each([
    ["UTF-8", utf8],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["Windows-1252", Buffer.from(TEXT, "latin1")],
    ["gzip", gzipSync(utf8)],
    ["zip", zipped({ "data/a.csv": TEXT, "README.txt": "About", "__MACOSX/._a.csv": "x" })],
  ])("gives the same from %s, whole or cut anywhere", async (_, bytes) => {
    const expected = brief(readDataset(TEXT));
    expect(expected[0]).toMatchObject({ group: "Ré\nunion", mx: [0.01, 0.02] });
    for (const input of [
      bytes,
      new Blob([bytes]),
      ...[1, 2, 3, 7].map((size) => inPieces(bytes, size)),
    ])
      expect(await open(input)).toEqual(expected);
  });

  it("keeps only the selected rows of a long file, with their lines", async () => {
    const rows = Array.from(
      { length: 120_000 },
      (_, i) => `area ${Math.floor(i / 100)},${i % 100},0.00${i % 7}`,
    );
    const bytes = gzipSync(`area,age,mx\n${rows.join("\n")}`);
    const dataset = await openDataset(inPieces(bytes, 5000), {
      where: [{ column: "area", value: "area 1100" }],
    });
    expect(dataset.series).toHaveLength(1);
    expect(dataset.series[0].rows[0]).toBe(110_002);
    expect(dataset.readings[0].rows).toBe(120_000);
  });

  it("refuses what is cut short or unclear, and names the file", async () => {
    const error = await rejection(openDataset(gzipSync(TEXT).subarray(0, 30), { file: "a.gz" }));
    expect([error.code, error.where.file, error.message]).toEqual([
      "broken-archive",
      "a.gz",
      expect.stringContaining("cut short"),
    ]);
    expect(await refusal(zipped({ "a.csv": TEXT }).subarray(0, 60))).toBe("broken-archive");
    expect(await refusal(zipped({ "a.csv": TEXT, "b.csv": TEXT }))).toBe("archive-unclear");
    expect(await refusal(zipped({ "content.xml": "<a/>" }))).toBe("other-office-file");
    expect(await refusal(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0))).toBe("not-a-text-table");
  });

  it("passes on the fault of a source", async () => {
    async function* failing() {
      yield gzipSync(TEXT).subarray(0, 20);
      throw new Error("unplugged");
    }
    expect((await rejection(openDataset(failing()))).message).toBe("unplugged");
  });
});

describe("limits", () => {
  async function* endless(start, piece) {
    yield Buffer.from(start);
    for (;;) yield Buffer.from(piece);
  }
  const lying = zipped({ "a.csv": TEXT });
  Buffer.from(lying.buffer).writeUInt32LE(2 ** 31, Buffer.from(lying).indexOf("PK\x01\x02") + 24);
  it.each([
    ["bytes", { size: LIMITS.bytes + 1, slice: () => new Blob([]) }],
    ["wholeBytes", lying],
    ["packing", gzipSync(`age,mx\n${`${"x".repeat(2 ** 16)}\n`.repeat(400)}`)],
    ["rowCharacters", endless("age,mx\n0,0.1\n1,", "1".repeat(2 ** 16))],
    ["columns", `age,mx\n0,0.1\n${",".repeat(LIMITS.columns)}1\n`],
    ["nesting", `{"value":${"[".repeat(100_000)}`],
    ["nesting", `<XTbML>${"<a>".repeat(100_000)}`],
    ["workbookCells", workbook({ Far: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' })],
  ])("refuses a file past the limit on %s", async (name, input) => {
    const { code, details } = await rejection(openDataset(input));
    expect([code, details.name]).toEqual(["too-large", name]);
  });
});

it("refuses a group with more ages than any table has", () => {
  const rows = Array.from({ length: LIMITS.ages + 1 }, (_, row) => `${row / 100},0.01`);
  expect(readDataset(`age,mx\n${rows.join("\n")}`).series[0].error.details.name).toBe("ages");
});

describe("workbooks", () => {
  const table = (title, first) => [
    [title],
    [],
    ["Age", "qx"],
    [0, first],
    [1, 0.002],
    ["Source: made up"],
  ];
  const book = workbook({
    Contents: [["Tables by age"], ["Aceh", 1]],
    Aceh: table("Aceh", 0.01),
    Bali: table("Bali", 0.02),
  });

  it("reads each sheet that holds a table, or the chosen one", async () => {
    const dataset = await openDataset(book);
    expect(brief(dataset)).toMatchObject([
      { group: "Aceh", qx: [0.01, 0.002] },
      { group: "Bali", qx: [0.02, 0.002] },
    ]);
    expect(codes(dataset)).toEqual(["sheets-skipped"]);
    for (const options of [
      { sheet: "bali" },
      { sheet: "3" },
      { where: [{ column: "sheet", value: "Bali" }] },
    ])
      expect(await open(book, options)).toMatchObject([{ qx: [0.02, 0.002] }]);
    expect(await refusal(book, { sheet: "Java" })).toBe("unknown-sheet");
    expect(await refusal(book, { sheet: "Contents" })).toBe("no-age-column");
  });

  it("takes a sex or a period from a sheet's name", async () => {
    expect(
      await open(workbook({ Males: table("A", 0.02), Females: table("A", 0.01) })),
    ).toMatchObject([{ group: "male" }, { group: "female" }]);
    const periods = workbook({ "2018-2020": table("A", 0.02), "2017-2019": table("A", 0.01) });
    expect(
      await open(periods, { where: [{ column: "period", value: "2017-2019" }] }),
    ).toMatchObject([{ qx: [0.01, 0.002] }]);
  });

  it("joins sheets of deaths and population", async () => {
    const wide = (value) => [
      ["Age", 2019, 2020],
      [0, value, 2 * value],
    ];
    expect(await open(workbook({ Deaths: wide(1), Population: wide(100) }))).toMatchObject([
      { group: "2019", deaths: [1], population: [100] },
      { group: "2020", deaths: [2], population: [200] },
    ]);
  });

  it("repairs ages that became dates, and needs no decimal mark for stored numbers", async () => {
    const ages = [0, new Date("2024-04-01"), new Date("2024-05-09"), new Date("2014-10-01"), "15+"];
    const rows = ages.map((age, i) => [age, i === 4 ? "2,5" : 1.234, 100]);
    expect(await open(workbook({ A: [["age", "deaths", "exposure"], ...rows] }))).toMatchObject([
      { age: [0, 1, 5, 10, 15], deaths: [1.234, 1.234, 1.234, 1.234, 2.5] },
    ]);
  });

  it("names the sheet and the row of a fault, and keeps the other sheets", async () => {
    const { series } = await openDataset(workbook({ A: table("A", 0.01), B: table("B", "O.1") }), {
      file: "f.xlsx",
    });
    expect(series.map(({ kind }) => kind)).toEqual(["series", "unread-series"]);
    expect(series[1].error.where).toMatchObject({ file: "f.xlsx [B]", row: 4 });
  });

  it("reads a select table of the Society of Actuaries", async () => {
    const rows = [
      ["Row\\Column", 1, 2],
      [40, 0.001, 0.002],
      ["Row\\Column", 1],
      [42, 0.003],
      [43, 1],
    ];
    const [{ select, values }] = (await openDataset(workbook({ A: rows }))).series;
    expect([select.qx, values.qx]).toEqual([[[0.001, 0.002]], [0.003, 1]]);
  });

  it("shows a sheet as text whose lines are its rows", async () => {
    expect((await openText(book)).split("\n").slice(2, 4)).toEqual(["Age\tqx", "0\t0.01"]);
  });
});
