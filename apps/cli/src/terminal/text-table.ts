import type { Sheet } from "@hayat/io";
import { readableSheet } from "@hayat/workflows";
import { printable } from "./messages.js";

/** A sheet in aligned columns, rounded for reading. */
export function textTable(sheet: Sheet): string {
  const { columns, isText, rows } = readableSheet(sheet);
  const aligned = columns.map((column, index) => {
    const texts = [column, ...rows.map((row) => row[index])].map(printable);
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (isText[index] ? text.padEnd(width) : text.padStart(width)));
  });
  return aligned[0]
    .map(
      (_, row) =>
        `${aligned
          .map((column) => column[row])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
