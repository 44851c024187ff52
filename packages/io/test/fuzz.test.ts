import { gzipSync } from "node:zlib";
import { isHayatError } from "@hayat/diagnostics";
import { expect, it } from "vitest";
import { openDataset, readTimeSeries } from "../src/index.js";
import { workbook, zipped } from "./helpers.js";
import * as madeUp from "./made-up.js";

/** Set HAYAT_FUZZ_RUNS for a longer search. */
const RUNS = Number(process.env.HAYAT_FUZZ_RUNS ?? 120);
const TABLE = {
  age: [0, 1],
  n: [1, null],
  mx: [0.1, 0.2],
  qx: [0.1, 1],
  ax: [0.5, 5],
  lx: [10, 9],
  dx: [1, 9],
  Lx: [9, 45],
  Tx: [54, 45],
  ex: [5, 5],
};
const TEXTS = {
  ...Object.fromEntries(Object.entries(madeUp).filter(([, text]) => typeof text === "string")),
  office:
    'Judul (ribu jiwa)\n;Laki-laki;;Perempuan;\nUmur;penduduk;kematian;penduduk;kematian\n2020;;;;\n0;1.000;5,5;900;4\n1-4;4.000;2;3.900;-\n9-May;3.000;1;2.900;1\n10+;9.000;80;9.100;70\nJumlah;17.000;88,5;16.800;75\n"Sumber: x"',
  census: "area,date,age,women,children_born\nA,31/05/2010,15-19,100,20\nA,01/05/2010,20-24,90,80",
  summary: "area,sex,5q0,45q15\nA,female,0.04,0.2\nB,male,5%,0.25",
  across: "year,0,1,2,3+\n2020,0.1,0.2,0.3,0.4\n2021,0.1,0.2,0.3,0.4",
  markdown: "| age | qx |\n| --- | --- |\n| 0 | 0.1 |\n| 1 | 1 |",
  stored: JSON.stringify({
    format: "hayat",
    version: 1,
    results: [{ group: { a: "b" }, value: { table: TABLE } }],
  }),
};
const TOKENS = [
  '"',
  ",",
  ";",
  "\t",
  "\n",
  "\r",
  " ",
  "|",
  "\\",
  "-",
  "+",
  ".",
  ":",
  "%",
  "<",
  ">",
  "/",
  "{",
  "]",
  "0",
  "9",
  "1e999",
  "-1",
  "age",
  "qx",
  "Total",
  "male",
  "2020",
  "null",
  "__proto__",
  "constructor",
  "\ufeff",
  "é",
  "",
];
const OPTIONS = [
  {},
  {},
  { summary: true },
  { measure: "mx" },
  { columns: { age: "2" } },
  { where: [{ column: "sex", value: "female" }] },
  { by: ["year"] },
  { decimal: ",", per: 1000 },
];

function createPicker(seed) {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

function mutated(text, pick) {
  const parts = pick(3) === 0 ? text.split(/(?<=\n)/) : text.split(/\b/);
  for (let edits = 1 + pick(4); edits > 0; edits--) {
    const [at, token] = [pick(parts.length), TOKENS[pick(TOKENS.length)]];
    const [removed, ...added] = [
      [1],
      [0, token],
      [1, token],
      [0, parts[pick(parts.length)]],
      [1, parts[pick(parts.length)]],
      [pick(parts.length)],
    ][pick(6)];
    parts.splice(at, removed, ...added);
  }
  return parts.join("");
}

/** Whether the input was read. Anything but plain, finite data or a typed error fails the test. */
async function isRead(read, input) {
  try {
    const text = JSON.stringify(await read(), (key, value) => {
      if (typeof value === "number" && !Number.isFinite(value))
        throw new Error(`${key} is ${value}`);
      return value;
    });
    return text.length > 0;
  } catch (error) {
    if (isHayatError(error) && error.message !== "") return false;
    throw new Error(`${error.stack}\nfrom ${JSON.stringify(input)}`);
  }
}

it.each(Object.keys(TEXTS))(
  "gives a result or a typed error for damaged text: %s",
  async (name) => {
    const pick = createPicker(name.length);
    const outcomes = new Set();
    for (let run = 0; run < RUNS; run++) {
      const [text, options] = [mutated(TEXTS[name], pick), OPTIONS[pick(OPTIONS.length)]];
      outcomes.add(await isRead(() => openDataset(text, options), [text, options]));
      await isRead(() => readTimeSeries(text), text);
    }
    expect(outcomes.size).toBe(2);
  },
  600_000,
);

it("does so for damaged archives and workbooks", async () => {
  const pick = createPicker(1);
  const rows =
    '<row r="1"><c r="A1" t="inlineStr"><is><t>age</t></is></c><c r="B1" t="str"><v>qx</v></c></row><row r="2"><c r="A2" s="1"><v>45421</v></c><c r="B2"><v>0.1</v></c></row>';
  const archives = [
    gzipSync(TEXTS.office),
    zipped({ "a.csv": TEXTS.office }),
    workbook({ A: rows }),
  ];
  const outcomes = new Set();
  for (let run = 0; run < RUNS; run++) {
    const bytes = Uint8Array.from(archives[run % 3]);
    bytes[pick(bytes.length)] = pick(256);
    const xml = mutated(rows, pick);
    outcomes.add(await isRead(() => openDataset(bytes), [...bytes]));
    outcomes.add(await isRead(() => openDataset(workbook({ A: xml })), xml));
  }
  expect(outcomes.size).toBe(2);
}, 600_000);
