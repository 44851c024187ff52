// A pipe table, as Hayat writes it and as reports are pasted.
import type { TextRow } from "../text/delimited.js";
import type { Dialect } from "./dialect.js";

function isRule({ cells }: TextRow): boolean {
  return (
    cells.length > 3 &&
    cells[0] === "" &&
    cells.slice(1, -1).every((cell) => /^:?-{2,}:?$/.test(cell))
  );
}

/** A cell that ends in an odd number of backslashes was cut at a bar that belongs to its text. */
function unescaped(cells: readonly string[]): string[] {
  const whole: string[] = [];
  let isCut = false;
  for (const cell of cells) {
    whole.push(isCut ? `${whole.pop()}|${cell}` : cell);
    isCut = cell.replaceAll("\\\\", "").endsWith("\\");
  }
  return whole.map((cell) => cell.replace(/\\([^\w\s]|_)/g, "$1"));
}

export function recogniseMarkdown(rows: readonly TextRow[]): Dialect | null {
  if (!rows.slice(0, 40).some(isRule)) return null;
  return {
    format: "markdown",
    rewrite: (row) => (isRule(row) ? [] : [{ line: row.line, cells: unescaped(row.cells) }]),
  };
}
