import { zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { brokenArchive } from "../containers/gzip.js";
import { checkLimit, noEntities } from "../limits.js";
import { cleanCell, type TextRow } from "../text/delimited.js";
import type { WorkbookSheet } from "./sheets.js";

/** The place of a row or a cell, and the rest of its tag. */
const PLACE = /<(?:\w+:)?(?:row|c)\s[^<>]{0,200}?(?<![\w:])r\s*=\s*["']([^"']*)[^<>]{0,200}/g;

/** The reader fills each sheet to a rectangle, so one stray cell far away could take all the memory. */
function checkExtent(parts: Readonly<Record<string, Uint8Array>>): void {
  let cells = 0;
  for (const part of Object.values(parts)) {
    const xml = new TextDecoder().decode(part);
    if (/<!ENTITY/.test(xml)) throw noEntities();
    if (!xml.includes("sheetData")) continue;
    let [lastRow, rows, columns] = [0, 0, 0];
    for (const [tag, place] of xml.matchAll(PLACE)) {
      const [, letters, row] = /^([A-Z]{0,3})(\d{1,7})$/.exec(place) ?? [];
      if (row === undefined) throw brokenArchive("xlsx");
      lastRow = Math.max(lastRow, Number(row));
      // An empty tag holds only a format.
      if (letters === "" || tag.endsWith("/")) continue;
      let column = 0;
      for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
      [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
    }
    cells += Math.max(lastRow, rows * columns);
    checkLimit("workbookCells", cells);
  }
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return cleanCell(String(value ?? "").replace(/\r\n?/g, "\n"));
  return Number.isNaN(value.getTime()) ? "#DATE" : value.toISOString().slice(0, 10);
}

function rowsOf(data: readonly (readonly unknown[])[]): TextRow[] {
  return data.flatMap((values, index) => {
    const cells = values.map(textOf);
    if (!cells.some(Boolean)) return [];
    return [{ line: index + 1, cells, numeric: values.map((value) => typeof value === "number") }];
  });
}

/** The sheets of a workbook, from its unpacked parts. */
export async function readWorkbook(
  parts: Readonly<Record<string, Uint8Array>>,
): Promise<WorkbookSheet[]> {
  checkExtent(parts);
  // The reader takes only a whole archive. This one has just the parts that were checked.
  const archive = zipSync(parts, { level: 0 }).slice().buffer;
  const sheets = await readXlsx(archive).catch(() => {
    throw brokenArchive("xlsx");
  });
  return sheets.map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data) }));
}
