import { csvPieces } from "@hayat/io";
import type { Batch } from "../batch.js";
import { exportSheet, type Presenter } from "../present.js";
import type { ExportOptions } from "./formats.js";
import { headingsIn } from "./headings.js";

export function csvOfBatch<T>(
  batch: Batch<T>,
  presenter: Presenter<T>,
  { lang = "en", decimal }: ExportOptions,
): Generator<string> {
  const { columns, rows } = exportSheet(batch, presenter);
  return csvPieces({ columns: headingsIn(columns, lang, batch.groupColumns), rows }, { decimal });
}
