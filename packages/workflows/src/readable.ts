// Results as people read them: on a terminal, on the page and in a report.
import type { Cell, Sheet } from "@hayat/io";
import type { Language } from "./language/words.js";

/** A sheet whose cells are rounded and spelled out. */
export interface ReadableSheet {
  readonly columns: readonly string[];
  /** For each column, whether it holds words rather than numbers. */
  readonly isText: readonly boolean[];
  readonly rows: readonly (readonly string[])[];
}

/** The decimals of the columns that readers know with a fixed number. */
const DECIMALS: readonly (readonly [RegExp, number])[] = [
  [/^(mx|qx|r2)(_|$)|^q0$/, 6],
  [/^(q\d+_\d+|l15)(_|$)/, 4],
  [/^(ax|e_error|completeness|spread|k|coverage_ratio)(_|$)/, 3],
  [/^(level|date|years_before)$|_(date|level)$/, 2],
  [/^e(x|\d+)(_|$)|^(aic|bic)$/, 2],
];
const COHORT_COLUMNS = ["lx", "dx", "Lx", "Tx"];
/** The options whose flags are not simply their names. */
const FLAGS: Readonly<Record<string, string>> = { q0_5: "5q0" };

function formatter(column: string, radix: number): (value: number) => string {
  // Survivors and their kin are shown to the fifth digit of the radix.
  const cohort = COHORT_COLUMNS.includes(column)
    ? Math.min(20, Math.max(0, 5 - Math.round(Math.log10(radix))))
    : undefined;
  const decimals = cohort ?? DECIMALS.find(([pattern]) => pattern.test(column))?.[1];
  return (value) =>
    decimals === undefined
      ? String(Number.isInteger(value) ? value : Number(value.toPrecision(6)))
      : value.toFixed(decimals);
}

/** Rounds each column for reading. An open interval shows as 85+. Indonesian has a decimal comma. */
export function readableSheet(
  { columns, rows }: Sheet,
  { lang = "en" }: { readonly lang?: Language } = {},
): ReadableSheet {
  const all = [...rows];
  const radix = Number(all[0]?.[columns.indexOf("lx")] ?? 1);
  const formats = columns.map((column) => formatter(column, radix));
  const [age, width] = [columns.indexOf("age"), columns.indexOf("n")];
  const spell = (cell: Cell, index: number, row: readonly Cell[]): string => {
    if (typeof cell !== "number") return String(cell ?? "");
    const text = index === age && row[width] === null ? `${cell}+` : formats[index](cell);
    return lang === "id" ? text.replace(".", ",") : text;
  };
  return {
    columns,
    isText: columns.map((_, index) => all.some((row) => typeof row[index] === "string")),
    rows: all.map((row) => row.map(spell)),
  };
}

/** The libraries name an option as `openAge`; on the command line it is --open-age. */
export function withFlags(message: string): string {
  const flagOf = (option: string): string =>
    FLAGS[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return message.replace(/`([a-z]\w*)`/g, (_, option: string) => `--${flagOf(option)}`);
}
