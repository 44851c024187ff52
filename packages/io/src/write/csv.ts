import { checkChoice } from "@hayat/diagnostics";
import { type Cell, inPieces, type Sheet } from "./sheet.js";

export interface CsvOptions {
  /** Default a point. With a comma, semicolons separate the cells. */
  readonly decimal?: "." | ",";
  /** False leaves the headings out, for rows that continue a file. */
  readonly header?: boolean;
}

/** A spreadsheet runs text that starts like this, unless an apostrophe comes first. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^[+-]\d+(?:[.,]\d+)?$/;

function textCell(cell: string): string {
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A run of cells that hold no text. JSON spells numbers as `String` does, with far less garbage. */
function figures(cells: readonly Cell[], decimal: "." | ","): string {
  const text = JSON.stringify(cells).slice(1, -1).replaceAll("null", "");
  return decimal === "," ? text.replaceAll(",", ";").replaceAll(".", ",") : text;
}

/** The CSV of a sheet at full precision, in pieces. A label that looks like a formula gets an apostrophe. */
export function csvPieces(
  { columns, rows }: Sheet,
  { decimal = ".", header = true }: CsvOptions = {},
): Generator<string> {
  const separator = checkChoice("decimal", decimal, [".", ","]) === "," ? ";" : ",";
  // A label is mostly that of the row above.
  const [labels, spelled]: string[][] = [[], []];
  const line = (row: readonly Cell[]): string => {
    let text = "";
    for (let start = 0, end = 1; start < row.length; start = end++) {
      const cell = row[start];
      if (start > 0) text += separator;
      if (typeof cell === "string") {
        if (labels[start] !== cell) [labels[start], spelled[start]] = [cell, textCell(cell)];
        text += spelled[start];
        continue;
      }
      while (end < row.length && typeof row[end] !== "string") end++;
      text += figures(row.slice(start, end), decimal);
    }
    return text;
  };
  function* lines(): Generator<string> {
    if (header) yield columns.map(textCell).join(separator);
    for (const row of rows) yield line(row);
  }
  return inPieces(lines());
}
