import { checkChoice } from "@hayat/diagnostics";
import { type Cell, inPieces, type Sheet } from "./sheet.js";

export interface CsvOptions {
  /** Default a point. With a comma, semicolons separate the cells. */
  readonly decimal?: "." | ",";
  /** False leaves the headings out, for rows that continue a file. */
  readonly header?: boolean;
  /** Cells that open every row, such as the values of its group. `columns` includes their headings. */
  readonly labels?: readonly Cell[];
}

/** A spreadsheet runs text that starts like this, unless an apostrophe comes first. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const ROWS_A_BLOCK = 500;
const SIGNED_NUMBER = /^[+-]\d+(?:[.,]\d+)?$/;

function textCell(cell: string): string {
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;\n\r\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows that hold no text. JSON spells numbers as `String` does, in half the time. */
function figures(rows: readonly (readonly Cell[])[], decimal: "." | ","): string {
  const text = JSON.stringify(rows).slice(2, -2).replaceAll("],[", "\n").replaceAll("null", "");
  return decimal === "," ? text.replaceAll(",", ";").replaceAll(".", ",") : text;
}

function isText(cell: Cell): cell is string {
  return typeof cell === "string";
}

function* inBlocks<Row>(rows: Iterable<Row>): Generator<Row[]> {
  let block: Row[] = [];
  for (const row of rows) {
    if (block.push(row) < ROWS_A_BLOCK) continue;
    yield block;
    block = [];
  }
  if (block.length > 0) yield block;
}

/** The CSV of a sheet at full precision, in pieces. A label that looks like a formula gets an apostrophe. */
export function csvPieces(
  { columns, rows }: Sheet,
  { decimal = ".", header = true, labels = [] }: CsvOptions = {},
): Generator<string> {
  const separator = checkChoice("decimal", decimal, [".", ","]) === "," ? ";" : ",";
  const line = (row: readonly Cell[]): string => {
    const parts: string[] = [];
    for (let start = 0, end = 1; start < row.length; start = end++) {
      const cell = row[start];
      if (!isText(cell)) while (end < row.length && !isText(row[end])) end++;
      parts.push(isText(cell) ? textCell(cell) : figures([row.slice(start, end)], decimal));
    }
    return parts.join(separator);
  };
  const opening = labels.length > 0 ? line(labels) + separator : "";
  function* lines(): Generator<string> {
    if (header) yield line(columns);
    for (const block of inBlocks(rows)) {
      const spelled = block.some((row) => row.some(isText))
        ? block.map(line)
        : figures(block, decimal).split("\n");
      yield opening + spelled.join(`\n${opening}`);
    }
  }
  return inPieces(lines());
}
