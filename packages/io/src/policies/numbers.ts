// The numbers of a table of records, under one decimal mark for the whole file.
import { type DecimalEvidence, decideDecimalMark, weighCell } from "../cells/decimal-mark.js";
import { isMissingMark, type NumberCell, readNumberCell } from "../cells/number-cell.js";

/** `money` may have thousands separators and a currency. A `share` may be in per cent. */
export type NumberKind = "money" | "years" | "share";

export interface NumberColumn {
  readonly cells: readonly string[];
  readonly heading: string;
  readonly kind: NumberKind;
}

const CURRENCY =
  /^(?:rp\.?|idr|usd|eur|gbp|[a-z]{0,2}\p{Sc})\s*|\s*(?:idr|usd|eur|gbp|\p{Sc}|,-)$/giu;
const YEARS = /\s*(?:years?|yrs?|tahun|thn?)\.?$/i;
const DIGITS = /^\d+$/;

// Most cells are of these forms, which can be read in one way alone.
const PLAIN_DECIMAL = /^\d+\.\d+$/;
const PLAIN_MONEY = /^\d+\.\d\d?$/;

function readCell(cell: string, kind: NumberKind): NumberCell {
  const read = readNumberCell(cell);
  if (Number.isNaN(read.withPoint) && Number.isNaN(read.withComma))
    return readNumberCell(cell.replace(kind === "money" ? CURRENCY : YEARS, ""));
  if (kind === "money" || read.withPoint === read.withComma) return read;
  // An age or a rate has no thousands, so its one mark is the decimal mark.
  return cell.includes(",")
    ? { ...read, withPoint: Number.NaN }
    : { ...read, withComma: Number.NaN };
}

/** Where a separator is followed by 000 in every doubtful amount, it marks thousands: nobody writes money with three zero decimals. */
function markOf(
  evidence: DecimalEvidence,
  doubtful: readonly string[],
  delimiter: string,
): "." | "," {
  if (evidence.point || evidence.comma || doubtful.length === 0) return decideDecimalMark(evidence);
  if (
    doubtful.every((cell) => cell.includes(",")) &&
    (delimiter === "," || doubtful.every((cell) => /,000\D*$/.test(cell)))
  )
    return ".";
  return delimiter === ";" && doubtful.every((cell) => /\.000\D*$/.test(cell))
    ? ","
    : decideDecimalMark(evidence);
}

/** Missing is null, and what is no number is NaN. */
export function readNumbers(
  columns: readonly NumberColumn[],
  { rows, delimiter }: { readonly rows: readonly number[]; readonly delimiter: string },
  decimal: "." | "," | undefined,
): (number | null)[][] {
  const evidence: DecimalEvidence = {};
  const doubtful: string[] = [];
  const both = columns.map(({ cells, heading, kind }) => {
    const inPercent = kind === "share" && /%|per ?cent|persen|pct/i.test(heading);
    const withPoint: (number | null)[] = [];
    const withComma: (number | null)[] = [];
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      if (cell === "" || (DIGITS.test(cell) ? !inPercent : isMissingMark(cell))) {
        const value = DIGITS.test(cell) ? Number(cell) : null;
        withPoint.push(value);
        withComma.push(value);
        continue;
      }
      if (!inPercent && (kind === "money" ? PLAIN_MONEY : PLAIN_DECIMAL).test(cell)) {
        evidence.point ??= { value: cell, row: rows[row] };
        withPoint.push(Number(cell));
        withComma.push(Number.NaN);
        continue;
      }
      const read = readCell(cell, kind);
      weighCell(evidence, read, cell, rows[row]);
      if (
        evidence.either &&
        !evidence.point &&
        !evidence.comma &&
        Math.abs(read.withPoint - read.withComma) > 0
      )
        doubtful.push(cell);
      const per = !(read.percent || inPercent) ? 1 : kind === "share" ? 100 : Number.NaN;
      withPoint.push(read.withPoint / per);
      withComma.push(read.withComma / per);
    }
    return { withPoint, withComma };
  });
  const mark = decimal ?? markOf(evidence, doubtful, delimiter);
  return both.map(({ withPoint, withComma }) => (mark === "." ? withPoint : withComma));
}
