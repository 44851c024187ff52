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

/** The CSV of a sheet at full precision, in pieces. A label that looks like a formula gets an apostrophe. */
export function csvPieces(
  { columns, rows }: Sheet,
  { decimal = ".", header = true }: CsvOptions = {},
): Generator<string> {
  const separator = checkChoice("decimal", decimal, [".", ","]) === "," ? ";" : ",";
  const spell = (cell: Cell): string => {
    if (typeof cell === "string") return textCell(cell);
    if (cell === null) return "";
    return decimal === "," ? String(cell).replace(".", ",") : String(cell);
  };
  function* lines(): Generator<string> {
    if (header) yield columns.map(textCell).join(separator);
    for (const row of rows) yield row.map(spell).join(separator);
  }
  return inPieces(lines());
}
