// Spelling millions of numbers takes as long as computing them, so threads share that too.
import { type ErrorData, HayatError, isHayatError } from "@hayat/diagnostics";
import { type CsvOptions, csvPieces, jsonFrame } from "@hayat/io";
import type { Batch } from "../batch.js";
import { type GroupRows, groupedSheet, type Presenter } from "../present.js";
import type { Control } from "../threads/control.js";
import { spread } from "../threads/spread.js";
import type { Work } from "../threads/work.js";
import type { ExportOptions } from "./formats.js";
import { headingsIn } from "./headings.js";

const CHARACTERS_A_PIECE = 1 << 18;

export const csvWork: Work<CsvOptions, GroupRows, string> = {
  name: "csv",
  prepare:
    (options) =>
    ({ labels, rows }) =>
      [...csvPieces({ columns: [], rows }, { ...options, labels })].join(""),
};

export const jsonWork: Work<null, unknown, string> = {
  name: "json",
  prepare: () => (result) => JSON.stringify(result),
};

/** Many small groups make one piece. */
async function* joined(
  texts: AsyncIterable<string | ErrorData>,
  separator: string,
): AsyncGenerator<string> {
  let [piece, before] = ["", ""];
  for await (const text of texts) {
    if (isHayatError(text)) throw new HayatError(text);
    piece += before + text;
    before = separator;
    if (piece.length < CHARACTERS_A_PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export async function* csvOfBatch<T>(
  batch: Batch<T>,
  presenter: Presenter<T>,
  { lang = "en", decimal }: ExportOptions,
  control: Control,
): AsyncGenerator<string> {
  const { columns, length, at } = groupedSheet(batch, presenter);
  const headings = headingsIn(columns, lang, batch.groupColumns);
  // A single group may be a million policies, whose rows are best never held at once.
  const { labels, rows }: GroupRows = length === 1 ? at(0) : { labels: [], rows: [] };
  yield* csvPieces({ columns: headings, rows }, { decimal, labels });
  if (length === 1) return;
  const listed = (index: number): GroupRows => {
    const group = at(index);
    return { ...group, rows: [...group.rows] };
  };
  yield* joined(spread(csvWork, { decimal, header: false }, { length, at: listed }, control), "");
}

export async function* jsonOfBatch(
  batch: Batch<unknown>,
  control: Control,
): AsyncGenerator<string> {
  const { results, ...rest } = batch;
  const { opening, separator, closing } = jsonFrame(rest);
  const inputs = { length: results.length, at: (index: number) => results[index] };
  yield opening;
  yield* joined(spread(jsonWork, null, inputs, control), separator);
  yield closing;
}
