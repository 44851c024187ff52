// The dates of a file, in which one such as 31/05/2010 tells how to read one such as 01/05/2010.
import { type Warning, warning } from "@hayat/diagnostics";
import { type DateOrder, readDate } from "../cells/date-cell.js";
import { isMissingMark } from "../cells/number-cell.js";
import { detached } from "../text/delimited.js";

export interface DateReader {
  /** Adds the cell's date to the column, or NaN until `settle` can read it. */
  readonly append: (values: number[], cell: string, row: number) => void;
  readonly settle: () => Warning[];
}

export function createDateReader(): DateReader {
  const orders = new Set<DateOrder>();
  const open: { values: number[]; place: number; value: string; row: number }[] = [];
  let last = { cell: "", date: null as number | null };
  return {
    append(values: number[], cell: string, row: number): void {
      if (cell !== last.cell) {
        last = { cell: detached(cell), date: readDate(cell) };
        const [first, second] = /^(\d\d?)[-/](\d\d?)[-/]/.exec(cell)?.slice(1).map(Number) ?? [];
        if (last.date !== null && Math.max(first, second) > 12)
          orders.add(first > 12 ? "day-first" : "month-first");
      }
      if (last.date === null && !isMissingMark(cell))
        open.push({ values, place: values.length, value: last.cell, row });
      values.push(last.date ?? Number.NaN);
    },
    settle(): Warning[] {
      const [order, other] = orders;
      for (const { values, place, value } of open)
        values[place] = readDate(value, other ? undefined : order) ?? Number.NaN;
      const unread = open.find(({ values, place }) => Number.isNaN(values[place]));
      if (!unread) return [];
      return [
        warning(
          "caution",
          "date-unreadable",
          "{label} is no date, or its day and month could be swapped, so it counts as missing. Write dates like 2010-05-15.",
          { label: unread.value.slice(0, 40), row: unread.row },
        ),
      ];
    },
  };
}
