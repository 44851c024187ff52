// The text layouts of the Human Mortality Database: a title, a blank line, and columns of fixed width.
import type { LifeTable, MortalitySurface, Sex } from "@hayat/lifetable-core";
import { inPieces, oneLine } from "./sheet.js";

export interface HmdOptions {
  /** The name that opens the title. */
  readonly population: string;
  /** Whether the years are those of birth. */
  readonly cohort?: boolean;
}

export interface DatedTable {
  /** A year or a span such as 1950-1954. Null is written as missing. */
  readonly year: string | null;
  readonly table: LifeTable;
}

const MISSING = ".";
const KEYS_WIDTH = 22;
const SEX_TITLES: Readonly<Record<Sex, string>> = {
  female: "Females",
  male: "Males",
  total: "Total",
};

/** Each measure's width, and its decimals for a radix of 100,000. */
const TABLE_COLUMNS = [
  ["mx", 9, 5],
  ["qx", 9, 5],
  ["ax", 6, 2],
  ["lx", 8, 0],
  ["dx", 8, 0],
  ["Lx", 8, 0],
  ["Tx", 9, 0],
  ["ex", 7, 2],
] as const;
const RATE_COLUMNS = ["female", "male", "total"] as const;

/** A value that outgrows its column still gets a space before it. */
function field(text: string, width: number): string {
  return ` ${text}`.padStart(width);
}

function keys(year: string | null, age: number, width: number | null): string {
  const last = age + (width ?? 1) - 1;
  const label =
    last > age ? field(`${age}-${last}`, 8) : field(String(age), 7) + (width === null ? "+" : "");
  const when = year === null ? MISSING : year.replace(/\s+/g, "");
  return `  ${when.padEnd(9)}${label.padEnd(8)}`.padEnd(KEYS_WIDTH);
}

function* title(
  { population, cohort }: HmdOptions,
  content: string,
  grouped: boolean,
  span: number,
  sex = "",
): Generator<string> {
  const name = oneLine(population).trim();
  yield `${name}, ${content} (${cohort ? "cohort" : "period"} ${grouped ? 5 : 1}x${span}), ${sex}\tWritten by Hayat`;
  yield "";
}

function spanOf(year: string | null): number {
  const [, first, last] = /^(\d{4})\D(\d{4})$/.exec(year ?? "") ?? [];
  if (!first) return 1;
  // The UN ends a period with the first year of the next, and the HMD with its own last year.
  const difference = Number(last) - Number(first);
  return difference > 0 && difference % 5 === 0 ? difference : difference + 1;
}

function* tableLines(tables: readonly DatedTable[], options: HmdOptions): Generator<string> {
  const [{ year: firstYear, table: first }] = tables;
  const grouped = first.n.some((n) => n !== null && n > 1);
  const sex = first.sex === null ? "" : SEX_TITLES[first.sex];
  yield* title(options, "Life tables", grouped, spanOf(firstYear), sex);
  yield "  Year          Age         mx       qx    ax      lx      dx      Lx       Tx     ex";
  for (const { year, table } of tables) {
    // Survivors and their kin keep six digits of any radix.
    const ofCounts = Math.min(20, Math.max(0, 5 - Math.round(Math.log10(table.lx[0]))));
    for (const [row, age] of table.age.entries())
      yield keys(year, age, table.n[row]) +
        TABLE_COLUMNS.map(([name, width, decimals]) =>
          field(table[name][row].toFixed(decimals || ofCounts), width),
        ).join("");
  }
}

/** The life tables of one population and sex, one or more years, rounded as the HMD rounds them. */
export function hmdTablePieces(
  tables: readonly DatedTable[],
  options: HmdOptions,
): Generator<string> {
  return inPieces(tables.length > 0 ? tableLines(tables, options) : []);
}

function* rateLines(surfaces: readonly MortalitySurface[], options: HmdOptions): Generator<string> {
  const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const [years, ages] = [
    sorted(surfaces.flatMap(({ year }) => year)),
    sorted(surfaces.flatMap(({ age }) => age)),
  ];
  const widths = ages.map((age, x) => (ages[x + 1] ?? 2 * age - (ages[x - 1] ?? age - 1)) - age);
  const endsOpen = surfaces.some(({ age, open }) => open && age.at(-1) === ages.at(-1));
  const bySex = RATE_COLUMNS.map((sex) => surfaces.find((own) => (own.sex ?? "total") === sex));
  const rate = (surface: MortalitySurface | undefined, year: number, x: number): string => {
    const row = surface?.age.indexOf(ages[x]) ?? -1;
    // One sex's open rate is not the rate of a closed row that the other sex still has.
    const isOpen = surface?.open === true && row === surface.age.length - 1;
    if (isOpen !== (endsOpen && x === ages.length - 1)) return MISSING;
    return surface?.mx[surface.year.indexOf(year)]?.[row]?.toFixed(6) ?? MISSING;
  };
  const grouped = widths.some((width) => width > 1);
  yield* title(options, "Death rates", grouped, (years[1] ?? years[0] + 1) - years[0]);
  yield "  Year          Age             Female            Male           Total";
  for (const year of years)
    for (const [x, age] of ages.entries())
      yield keys(String(year), age, endsOpen && x === ages.length - 1 ? null : widths[x]) +
        bySex.map((surface, i) => field(rate(surface, year, x), i === 0 ? 17 : 16)).join("");
}

/** The death rates of one population, a surface for each sex, side by side. One of no sex is the total. */
export function hmdRatePieces(
  surfaces: readonly MortalitySurface[],
  options: HmdOptions,
): Generator<string> {
  return inPieces(surfaces.length > 0 ? rateLines(surfaces, options) : []);
}
