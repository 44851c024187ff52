import type { ColumnReading, Reading, Sheet } from "@hayat/io";
import type { Presenter } from "../present.js";
import type { AgeRange, Inspection } from "./inspect.js";

const MOST_LISTED = 8;
const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  "\t": "tab",
  " ": "space",
  "  ": "spaces",
};

function listed(values: readonly string[]): string {
  const shown =
    values.length > MOST_LISTED
      ? [...values.slice(0, MOST_LISTED - 2), "…", ...values.slice(-1)]
      : values;
  return shown.join(", ");
}

function placeOf({ file, sheet }: Reading): string {
  return [file, sheet && `[${sheet}]`].filter(Boolean).join(" ");
}

function columnsSheet(readings: readonly Reading[], named: boolean): Sheet {
  return {
    columns: [...(named ? ["file"] : []), "column", "heading", "role", "per"],
    rows: readings.flatMap((reading) =>
      reading.columns.map(({ number, heading, role, per }) => [
        ...(named ? [placeOf(reading)] : []),
        number,
        heading,
        role,
        per,
      ]),
    ),
  };
}

/** Sheets that are laid out alike are shown once, and so is a long run of like columns, such as years. */
function shortened(readings: readonly Reading[]): Reading[] {
  const layouts = readings.map(({ columns }) => JSON.stringify(columns));
  const isAlike = (column: ColumnReading, other?: ColumnReading): boolean =>
    column.role === other?.role && column.per === other.per;
  return readings
    .filter(({ columns }, i) => columns.length > 0 && layouts.indexOf(layouts[i]) === i)
    .map((reading) => {
      const columns = reading.columns.filter(
        ({ heading, role }) => heading !== "" || role !== "ignore",
      );
      const isInRun = (i: number): boolean =>
        columns[i].role !== "ignore" &&
        columns[i].role !== "group" &&
        [-3, -2, -1, 1, 2, 3].every((step) => isAlike(columns[i], columns[i + step]));
      return {
        ...reading,
        columns: columns.flatMap((column, i) =>
          isInRun(i) ? (isInRun(i - 1) ? [] : [{ ...column, heading: "…" }]) : [column],
        ),
      };
    });
}

function readingNotes(reading: Reading): string[] {
  const { format, encoding, delimiter, decimal, rows, titles, skipped, skippedCount } = reading;
  if (format === "none") return [`Skipped sheet: ${reading.sheet}`];
  return [
    `File: ${placeOf(reading)}`,
    `Format: ${format}`,
    ...(encoding ? [`Encoding: ${encoding}`] : []),
    ...(delimiter
      ? [
          `Separator: ${DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`}`,
          `Decimal mark: "${decimal}"`,
        ]
      : []),
    ...titles.map((title) => `Title: ${title}`),
    `Rows of data: ${rows}`,
    ...skipped.slice(0, MOST_LISTED).map(({ row, text }) => `Skipped row ${row}: ${text}`),
    ...(skippedCount > MOST_LISTED ? [`More rows skipped: ${skippedCount - MOST_LISTED}`] : []),
  ];
}

function ageNote({ first, last, end, rows, groups }: AgeRange): string {
  const ending = end === "closed" ? "closed" : "unmarked";
  const span = `Ages ${first} to ${last}${end === "open" ? "+" : ""}`;
  return `${span} (rows: ${rows}; groups: ${groups})${end === "open" ? "" : `, the last ${ending}`}`;
}

export const inspectionPresenter: Presenter<Inspection> = {
  sheet: ({ readings }) => columnsSheet(readings, true),
  readable({ readings }: Inspection): Sheet {
    const shown = shortened(readings);
    return columnsSheet(shown, shown.length > 1);
  },
  summary: ({ groups, readings }) => ({
    groups,
    rows: readings.reduce((total, { rows }) => total + rows, 0),
  }),
  notes: ({ readings, groups, groupColumns, years, sexes, ages, measures, selectYears }) => [
    ...readings.flatMap(readingNotes),
    `Groups: ${groups}`,
    ...groupColumns.map(
      ({ name, values }) => `Group column ${name} (${values.length}): ${listed(values)}`,
    ),
    ...(years.length > 1 ? [`Years: ${years[0]} to ${years[years.length - 1]}`] : []),
    sexes.length > 0 ? `Sex: ${sexes.join(", ")}` : "The sex is not stated.",
    ...ages.slice(0, MOST_LISTED).map(ageNote),
    ...measures.map(
      ({ name, values, missing }) => `Values of ${name}: ${values}; missing: ${missing}`,
    ),
    ...(selectYears > 0 ? [`Select period in years: ${selectYears}`] : []),
  ],
};
