import { inPieces, oneLine } from "./sheet.js";

/** Cells that are already rounded and spelled out. */
export interface TextTable {
  readonly columns: readonly string[];
  /** For each column, whether it holds words, which stand to the left. */
  readonly isText: readonly boolean[];
  /** It is read twice: for the widths, and for the lines. */
  readonly rows: Iterable<readonly string[]>;
}

/** An underscore inside a word, as in `ex_lower`, is no emphasis. */
const MARKUP = /[\\`*[\]<>|~&$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const WIDEST_PADDING = 40;

/** Text that Markdown shows as it is: no link, emphasis, HTML or end of a cell. */
export function markdownText(text: string): string {
  return oneLine(text).replace(MARKUP, "\\$&");
}

/** A pipe table whose columns also line up as plain text, in pieces. */
export function markdownPieces({ columns, isText, rows }: TextTable): Generator<string> {
  const escaped = (row: readonly string[]): string[] =>
    row.map((cell, index) => (isText[index] ? markdownText(cell) : cell));
  const headings = columns.map(markdownText);
  const widths = headings.map(({ length }) => Math.max(3, length));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (isText[i] ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(" | ")} |`;
  function* lines(): Generator<string> {
    for (const row of rows)
      for (const [i, { length }] of escaped(row).entries())
        widths[i] = Math.max(widths[i], Math.min(WIDEST_PADDING, length));
    yield line(headings);
    yield line(widths.map((width, i) => "-".repeat(width - 1) + (isText[i] ? "-" : ":")));
    for (const row of rows) yield line(escaped(row));
  }
  return inPieces(lines());
}
