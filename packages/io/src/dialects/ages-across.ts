// A table whose ages are its columns: each of its cells becomes a row.
import { MAX_AGE } from "@hayat/lifetable-core";
import { readAgeLabel } from "../cells/age-label.js";
import { readHeading } from "../layout/headings.js";
import { filledCells, type TextRow } from "../text/delimited.js";
import type { Dialect } from "./dialect.js";

const FEWEST_AGES = 4;

/** A measure's symbol before the age, as in m65, or the X that R puts before a digit. */
const PREFIX = /^(?:X|([mql])x?_?)(?=\d{1,3}\+?$)/;

function plainLabel(cell: string): string {
  return cell.replace(PREFIX, "");
}

function startOf(cell = ""): number | null {
  const label = readAgeLabel(plainLabel(cell));
  return label.kind === "age" && label.start <= MAX_AGE ? label.start : null;
}

/** The index of the first of a row's rising ages, or −1. */
function firstAge({ cells }: TextRow): number {
  const first = cells.findIndex((cell) => startOf(cell) !== null);
  const labels = cells
    .slice(first)
    .filter((cell) => cell && !/^(total|unknown)$/.test(readAgeLabel(cell).kind));
  const starts = labels.map(startOf);
  const rises = starts.every(
    (start, i) => start !== null && (i === 0 || start >= (starts[i - 1] ?? 0) + 1),
  );
  return first >= 0 && rises && starts.length >= FEWEST_AGES ? first : -1;
}

export function recogniseAgesAcross(rows: readonly TextRow[]): Dialect | null {
  const place = rows.slice(0, 40).findIndex((row) => firstAge(row) >= 0);
  if (place < 0 || place === rows.length - 1) return null;
  const header = rows[place];
  const afterKeys = firstAge(header);
  const first =
    readAgeLabel(header.cells[afterKeys - 1] ?? "").kind === "total" ? afterKeys - 1 : afterKeys;
  const keys = header.cells.slice(0, first);
  const isAge = (key: string): boolean => readHeading(key.replace(/^.*[\\/]/, "")).role === "age";
  // With ages down its side too, it is a grid of durations.
  if (keys.some((key, index) => isAge(key) && startOf(rows[place + 1].cells[index]) !== null))
    return null;
  const names = keys.map((key) => (isAge(key) ? key.replace(/[\\/]?[^\\/]*$/, "") : key));
  const labels = header.cells.map(plainLabel);
  const [symbol, another] = new Set(
    header.cells
      .slice(first)
      .filter(Boolean)
      .map((cell) => PREFIX.exec(cell)?.[1] ?? ""),
  );
  if (another !== undefined) return null;
  return {
    format: "ages-across",
    rewrite(row: TextRow): TextRow[] {
      const { line, cells, numeric } = row;
      if (line < header.line) return [{ line, cells: [filledCells(row).join(" ")] }];
      if (line === header.line)
        return [{ line, cells: [...names, "age", symbol ? `${symbol}x` : "value"] }];
      if (!cells.slice(Math.max(1, first)).some(Boolean)) return [row];
      if (cells.join() === header.cells.join()) return [];
      const own = cells.slice(0, first);
      return Array.from({ length: Math.max(labels.length, cells.length) }, (_, index) => index)
        .filter((index) => index >= first && (labels[index] || cells[index]))
        .map((index) => ({
          line,
          cells: [...own, labels[index] || `column ${index + 1}`, cells[index] ?? ""],
          numeric: numeric && [...own.map(() => false), false, numeric[index]],
        }));
    },
  };
}
