import { hayatError, type Warning, warning } from "@hayat/diagnostics";
import { groupRole } from "../cells/words.js";
import { COUNTS, type Group, isDate, type Measure, type ReadOptions } from "../dataset.js";
import { rowText } from "../text/delimited.js";
import {
  carriedColumns,
  dataRows,
  holdsFractions,
  holdsNumbers,
  settleByContent,
} from "./by-content.js";
import { type Head, shortLabels } from "./find-header.js";
import {
  type GroupHeading,
  type Heading,
  type KeyUse,
  type ValueHeading,
  valuesOf,
} from "./headings.js";
import { settleTwins } from "./twins.js";
import { isRate, type Unit, unitIn } from "./units.js";
import { unnamedMeasure } from "./unnamed-measure.js";

/** A possible group column. */
export interface Key {
  readonly name: string;
  readonly use: KeyUse;
}

export interface ValueColumn {
  readonly index: number;
  readonly label: string;
  /** Null where each row names its own. */
  readonly measure: Measure | null;
  readonly unit: Unit;
  /** The values that the heading gives to the last of the layout's keys. */
  readonly keys: readonly string[];
}

/** Which column of a table holds what. */
export interface Layout {
  readonly head: Head;
  /** The sheet's name and the titles, the nearest to the table first. */
  readonly captions: readonly string[];
  readonly age: number;
  /** Those of tables that stand side by side, which must repeat the first. */
  readonly sameAges: readonly number[];
  readonly width: number | null;
  readonly measure: number | null;
  /** First those of the file, then those that its headings imply. */
  readonly keys: readonly Key[];
  readonly keyColumns: readonly number[];
  /** The columns whose blank cells repeat the one above. */
  readonly carried: readonly number[];
  readonly values: readonly ValueColumn[];
  /** The columns that hold numbers of an unknown kind. */
  readonly unused: readonly string[];
  readonly warnings: readonly Warning[];
}

type Placed<T> = T & { readonly index: number };

function checkDistinct(
  labels: readonly string[],
  identities: readonly string[],
  row: number,
): void {
  const seen = new Map<string, string>();
  identities.forEach((identity, i) => {
    const first = seen.get(identity);
    if (first !== undefined)
      throw hayatError(
        "duplicate-column",
        "The columns {first} and {column} name the same thing. Remove or rename one, or say what it holds with `columns`.",
        { first, column: labels[i], row },
      );
    seen.set(identity, labels[i]);
  });
}

/** Of several age columns, the one with labels says more than the one with the first ages alone. */
function ageColumn({ columns, sample }: Head): number {
  const candidates = columns.flatMap(({ heading }, index) =>
    heading.role === "age" ? [index] : [],
  );
  return (
    candidates.find((index) =>
      sample.some(({ cells }) => /\d\s*[-+\u2013]/.test(cells[index] ?? "")),
    ) ?? candidates[0]
  );
}

/** Beside columns that name their measure, one called Total or 2020 cannot be told to hold any. */
function usableValues(
  all: readonly Placed<ValueHeading>[],
  rowsNameMeasure: boolean,
): Placed<ValueHeading>[] {
  const undated = all.filter(({ measure }) => !isDate(measure));
  const named = undated.filter(({ measure }) => measure !== null);
  const isWide = named.length === 0 || named.some(({ sex, time }) => sex !== null || time !== null);
  const dates = isWide ? [] : all.filter(({ measure }) => isDate(measure));
  return [...(named.length > 0 && !rowsNameMeasure ? named : undated), ...dates];
}

/** The groups that the headings of a wide table imply, and each column's values for them. */
function impliedKeys(
  columns: readonly ValueHeading[],
  rowKeys: readonly Key[],
): { keys: Key[]; of: (column: ValueHeading) => string[] } {
  const hasKey = (role: string): boolean => rowKeys.some(({ name }) => groupRole(name) === role);
  const isRepeated = (partsOf: (column: ValueHeading) => unknown[]): boolean =>
    new Set(columns.map((column) => partsOf(column).join())).size < columns.length;
  // Beside a column for sex, "Total 1998" is a total of something else.
  // Nor does it name a sex where the other columns name none.
  const onlyTotals = !hasKey("sex") && columns.every(({ sex }) => sex === "total");
  const bySex =
    onlyTotals ||
    columns.some(({ sex }) => sex === "female" || sex === "male") ||
    (!hasKey("sex") &&
      columns.some(({ sex }) => sex === "total") &&
      isRepeated(({ measure, time, label }) => [measure, time, label]));
  const byTime = columns.some(({ time }) => time !== null);
  const byLabel =
    columns.some(({ label }) => label) &&
    isRepeated(({ measure, sex, time }) => [measure, bySex && sex, time]);
  const timeKey = columns.some(({ time }) => time?.includes("-")) ? "period" : "year";
  const kept = <T>(all: readonly T[]): T[] => all.filter((_, i) => [byLabel, bySex, byTime][i]);
  return {
    keys: kept(["column", "sex", timeKey]).map((name) => ({ name, use: "always" })),
    of: ({ label, sex, time }) =>
      kept([label || (sex === "total" && !bySex ? "Total" : ""), sex ?? "total", time ?? ""]),
  };
}

/** A unit in the title holds where the table has one measure that it can be about. */
function titleUnit(
  captions: readonly string[],
  measures: readonly (Measure | null)[],
): Unit | undefined {
  const unit = captions.map((caption) => unitIn(caption)?.unit).find(Boolean);
  const [measure, other] = new Set(measures);
  if (!unit || !measure || other !== undefined) return undefined;
  return (unit.per ? isRate(measure) && unit.per > 100 : COUNTS.includes(measure))
    ? unit
    : undefined;
}

function unitNotes(values: readonly ValueColumn[]): Warning[] {
  const { per } = values.find(({ unit }) => unit.per)?.unit ?? {};
  const { times } = values.find(({ unit }) => unit.times)?.unit ?? {};
  return [
    ...(per
      ? [
          warning(
            "note",
            "unit-from-file",
            "The rates are read as per {per}, as the file says. Set `per` if they are not.",
            { per },
          ),
        ]
      : []),
    ...(times
      ? [
          warning(
            "note",
            "counts-scaled",
            "The counts are multiplied by {times}, the unit that the file gives.",
            { times },
          ),
        ]
      : []),
  ];
}

/** Null if the head has no column of values. */
export function findLayout(
  head: Head,
  options: ReadOptions,
  sheet: string | null,
  constants: Group = {},
): Layout | null {
  const age = ageColumn(head);
  const rows = dataRows(head, age);
  const mentioned = [
    ...(options.by ?? []),
    ...(options.where ?? []).map(({ column }) => column),
  ].map(groupRole);
  const read = settleByContent(
    settleTwins(
      head.columns.map(({ heading }) => heading),
      head,
    ),
    head,
    rows,
    mentioned,
  );
  const hasValues = read.some((heading) => heading.role === "value" && !isDate(heading.measure));
  const headings = read.map((heading, index): Placed<Heading> => {
    const { name } = head.columns[index];
    const isMentioned = name !== "" && mentioned.includes(groupRole(name));
    if (heading.role === "ignored" && isMentioned) return { role: "group", use: "needed", index };
    // With the measure given, any column of numbers can hold it: one for each area, say.
    const isFree =
      heading.role === "group" &&
      !heading.use &&
      !isMentioned &&
      !/^(sex|year|period)$/.test(groupRole(name));
    const holdsValues =
      !hasValues && options.measure && isFree && index > age && holdsNumbers(rows, index);
    return holdsValues ? { ...valuesOf(null), label: name, index } : { ...heading, index };
  });
  const firstWith = (role: Heading["role"]): number | null =>
    headings.find((heading) => heading.role === role)?.index ?? null;
  const measureColumn = firstWith("measure");
  const columns = usableValues(
    headings.filter((heading) => heading.role === "value"),
    measureColumn !== null,
  );
  if (columns.length === 0) return null;

  const captions = [sheet ?? "", ...head.titles.map(rowText).toReversed()].filter(Boolean);
  // A title may stand over all the columns of values, as part of the header.
  const spanning = new Set(columns.map(({ label }) => label ?? ""));
  const described = spanning.size === 1 ? [...spanning, ...captions] : captions;
  const unnamed =
    measureColumn === null && columns.every(({ measure }) => measure === null)
      ? unnamedMeasure(
          head,
          columns.map(({ index }) => index),
          options,
          described,
        )
      : null;
  const groups = headings.filter(
    (heading): heading is Placed<GroupHeading> => heading.role === "group",
  );
  const fractions = groups.filter(
    ({ use, index }) =>
      !use &&
      holdsFractions(rows, index) &&
      !mentioned.includes(groupRole(head.columns[index].name)),
  );
  const keyed = groups.filter((heading) => !fractions.includes(heading));
  const rowKeys = keyed.map(
    ({ index, name = head.columns[index].name, use }): Key => ({
      name,
      use: use ?? (/^(sex|year|period)$/.test(groupRole(name)) ? "always" : "unless-by-age"),
    }),
  );
  const implied = impliedKeys(columns, rowKeys);
  const stated = titleUnit(
    described,
    columns.map(({ measure }) => measure ?? unnamed?.measure ?? null),
  );
  const values = columns.map((column): ValueColumn => {
    const unit = column.unit ?? stated ?? {};
    return {
      index: column.index,
      label: head.columns[column.index].label,
      measure: column.measure ?? unnamed?.measure ?? null,
      unit: options.per === undefined ? unit : { times: unit.times },
      keys: [...implied.of(column), ...Object.values(constants)],
    };
  });
  const keys = [
    ...rowKeys,
    ...implied.keys,
    ...Object.keys(constants).map((name): Key => ({ name, use: "always" })),
  ];
  const line = head.headerRows.at(-1)?.line ?? 1;
  checkDistinct(
    values.map(({ label }) => label),
    values.map(({ measure, keys: own }) => [measure, ...own].join()),
    line,
  );
  checkDistinct(
    keys.map(({ name }) => name),
    keys.map(({ name }) => groupRole(name)),
    line,
  );
  const keyColumns = keyed.map(({ index }) => index);
  const used = new Set(values.map(({ index }) => index));
  const passedOver = headings.filter(({ role, index }) => role === "value" && !used.has(index));
  const ageName = head.columns[age].name;
  return {
    head,
    captions,
    age,
    sameAges: headings
      .filter(
        ({ role, index }) =>
          role === "age" && index !== age && head.columns[index].name === ageName,
      )
      .map(({ index }) => index),
    width: firstWith("width"),
    measure: measureColumn,
    keys,
    keyColumns,
    carried: carriedColumns(
      rows,
      age,
      measureColumn === null ? keyColumns : [...keyColumns, measureColumn],
    ),
    values,
    unused: [...fractions, ...passedOver].map(({ index }) => head.columns[index].label),
    warnings: [
      ...(head.ageNamed
        ? []
        : [
            warning(
              "note",
              "ages-from-content",
              "No heading names the ages. They are read from column {number}; set `columns` if that is wrong.",
              { number: age + 1 },
            ),
          ]),
      ...(unnamed?.warnings ?? []),
      ...unitNotes(values),
    ],
  };
}

export function noMeasureColumn({ columns, headerRows }: Head): Error {
  return hayatError(
    "no-measure-column",
    "None of the columns ({columns}) is a measure of mortality. Name one mx, qx, lx or dx, or two deaths and exposure; or say which it is with `columns`, as in qx=Rate.",
    { row: headerRows.at(-1)?.line ?? 1, columns: shortLabels(columns.map(({ label }) => label)) },
  );
}
