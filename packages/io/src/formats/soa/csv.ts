import { hayatError } from "@hayat/diagnostics";
import { squeezed } from "../../cells/words.js";
import { forEachRow, type TextRow } from "../../text/delimited.js";
import type { SoaCell, SoaFile, SoaTable } from "./file.js";

/** The corner of each grid, and the delimiter after it. */
const CORNER = /^[ "]*Row\\Column[ "]*([,;\t|])/im;

export function isSoaCsv(start: string): boolean {
  return CORNER.test(start);
}

function valuesAfter(rows: readonly TextRow[], label: RegExp): string[] {
  return (
    rows
      .find(({ cells }) => label.test(squeezed(cells[0])))
      ?.cells.slice(1)
      .filter(Boolean) ?? []
  );
}

function tableOf(labels: readonly TextRow[], [header, ...body]: readonly TextRow[]): SoaTable {
  const named = valuesAfter(labels, /axisname$/);
  const columns = header.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
  // A grid that was copied without its labels is by duration, or by year.
  const guessed =
    columns.length > 2 ? ["Age", Number(columns[1]) > 1000 ? "Year" : "Duration"] : ["Age"];
  const axes = named.length > 0 ? named : guessed;
  const cells = body.flatMap(({ cells: row, line }): SoaCell[] => {
    if (row.slice(columns.length).some(Boolean))
      throw hayatError(
        "too-many-cells",
        "This row has {cells} cells, but the header has {columns}. Put quotes around any value that holds the separator, as numbers with commas do.",
        { row: line, cells: row.length, columns: columns.length },
      );
    if (!/^\d/.test(row[0]) && !row.slice(1).some(Boolean)) return [];
    return columns.slice(1).map((column, i) => ({
      at: axes.length > 1 || columns.length > 2 ? [row[0], column] : [row[0]],
      text: row[i + 1] ?? "",
      line,
    }));
  });
  return { scaling: valuesAfter(labels, /^scalingfactor$/)[0] ?? "", axes, cells };
}

export function parseSoaCsv(text: string): SoaFile {
  const rows: TextRow[] = [];
  forEachRow(text, CORNER.exec(text)?.[1] ?? ",", (row) => rows.push(row) > 0);
  const blocks: { labels: TextRow[]; grid: TextRow[] }[] = [{ labels: [], grid: [] }];
  for (const row of rows) {
    const label = /^\d/.test(row.cells[0]) ? "" : squeezed(row.cells[0]);
    if (blocks[blocks.length - 1].grid.length > 0 && (label === "table" || label === "rowcolumn"))
      blocks.push({ labels: [], grid: [] });
    const { labels, grid } = blocks[blocks.length - 1];
    (label === "rowcolumn" || grid.length > 0 ? grid : labels).push(row);
  }
  const about = (label: RegExp): string => valuesAfter(blocks[0].labels, label).join(", ");
  return {
    format: "soa-csv",
    name: about(/^tablename$/),
    description: about(/^tabledescription$/),
    contentType: about(/^contenttype$/),
    tables: blocks.map(({ labels, grid }) =>
      tableOf(labels, grid.length > 0 ? grid : [{ line: 0, cells: [] }]),
    ),
  };
}
