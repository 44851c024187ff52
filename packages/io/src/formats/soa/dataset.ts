import { hayatError, locate, type Warning, warning } from "@hayat/diagnostics";
import type { SelectRates } from "@hayat/lifetable-core";
import type { Dataset, Measure, ReadOptions } from "../../dataset.js";
import { sexIn } from "../../layout/captions.js";
import { readRows } from "../../table/read-rows.js";
import type { TextRow } from "../../text/delimited.js";
import { type SoaFile, unsupportedShape } from "./file.js";
import { type Grid, gridsOf, type Point, selectRates } from "./grids.js";
import { withoutMisprint } from "./misprint.js";

/** One table as its user means it, which the file may hold in several. */
interface Part {
  readonly number: number;
  readonly points: readonly Point[];
  readonly byYear: boolean;
  readonly select: SelectRates | null;
}

const MORTALITY = /^$|mortality|life table|\bcso\b|\bcet\b|group life/i;

function measureOf(
  { contentType }: SoaFile,
  grids: readonly Grid[],
  { measure, per }: ReadOptions,
): Measure {
  if (/projection|improvement/i.test(contentType)) return "improvement";
  if (measure) return measure;
  if (!MORTALITY.test(contentType))
    throw hayatError(
      "not-mortality",
      "The table's content is {content}, not mortality. To use its rates as probabilities of dying all the same, set `measure` to qx.",
      { content: contentType },
    );
  const values = grids[0].points.flatMap(({ value }) => value ?? []);
  const falls =
    values[0] > 1 && values[0] === values.reduce((most, value) => Math.max(most, value));
  return falls && per === undefined ? "lx" : "qx";
}

/** An abridged table is cut in two where its step changes. */
function continues({ points: before, byYear }: Part, { points, kind }: Grid): boolean {
  const [last, gap] = [before[before.length - 1], points[0].age - before[before.length - 1].age];
  const steps = [
    last.age - (before.at(-2)?.age ?? last.age),
    (points[1]?.age ?? 0) - points[0].age,
  ];
  return !byYear && kind === "age" && gap > 0 && gap <= Math.max(1, ...steps);
}

function partsOf(file: SoaFile, grids: readonly Grid[], per: number): Part[] {
  const parts: Part[] = [];
  let selected: Point[] = [];
  for (const [index, grid] of grids.entries()) {
    const previous = parts.at(-1);
    if (grid.kind === "select") selected = selected.concat(grid.points);
    else if (previous && selected.length === 0 && continues(previous, grid))
      parts[parts.length - 1] = { ...previous, points: previous.points.concat(grid.points) };
    else {
      const select = selected.length > 0 ? selectRates(selected, per) : null;
      if (selected.length > 0 && !select) throw unsupportedShape(file.tables);
      parts.push({ number: index + 1, points: grid.points, byYear: grid.kind === "year", select });
      selected = [];
    }
  }
  return parts;
}

function rowsOf(parts: readonly Part[], measure: Measure): TextRow[] {
  const kept = [parts.length > 1, parts.some(({ byYear }) => byYear), true, true];
  const row = (line: number, cells: readonly string[]): TextRow => {
    const own = cells.filter((_, i) => kept[i]);
    return { line, cells: own, numeric: own.map(() => true) };
  };
  const body = parts.flatMap(({ number, points, byYear }) => {
    // Empty cells before the first age and after the last are no part of the table.
    const isFilled = ({ value }: Point): boolean => value !== null;
    const filled = points.slice(
      Math.max(0, points.findIndex(isFilled)),
      points.findLastIndex(isFilled) + 1,
    );
    return filled.map(({ age, time, value, line }) =>
      row(line, [String(number), byYear ? String(time) : "", String(age), String(value ?? ".")]),
    );
  });
  return [row(0, ["table", "year", "age", measure]), ...body];
}

function notesOn({ name, description }: SoaFile, parts: readonly Part[]): Warning[] {
  const basis = /\bANB\b|age nearest/i.test(`${name} ${description}`);
  return [
    /pending validation/i.test(name) &&
      warning(
        "caution",
        "table-unvalidated",
        "The publisher has not validated this table: its name is {name}.",
        { name },
      ),
    basis &&
      warning(
        "note",
        "age-nearest-birthday",
        "The table's ages are those at the nearest birthday. Give ages on the same basis.",
      ),
    parts.some(({ select }) => select) &&
      warning(
        "note",
        "select-table",
        "This table has select rates, by age at selection and duration. Prices use them; every other job uses the ultimate rates alone.",
      ),
  ].filter((note) => note !== false);
}

export function soaDataset(file: SoaFile, options: ReadOptions): Dataset {
  const grids = gridsOf(file, options);
  const scaling = file.tables.find((table) => !/^(0+([.,]0*)?)?$/.test(table.scaling))?.scaling;
  if (scaling && options.per === undefined)
    throw hayatError(
      "scaling-unclear",
      "The table has the scaling factor {scaling}, which publishers use in different ways. Say with `per` what its rates are per: 1 or 1000, say.",
      { scaling },
    );
  const measure = measureOf(file, grids, options);
  const parts = partsOf(file, grids, options.per ?? 1);
  const sex = options.sex ?? sexIn(file.name) ?? sexIn(file.description);
  const dataset = readRows(rowsOf(parts, measure), {
    ...options,
    sex,
    decimal: ".",
    columns: undefined,
    summary: false,
  });
  const series = dataset.series.map((one) => {
    if (one.kind !== "series") return one;
    if (measure === "lx") return withoutMisprint(one);
    const { select } = parts.find(({ number }) => String(number) === one.group.table) ?? parts[0];
    // A rate at a single age is for one year, even the last, which is often set to 1.
    const isYearly = one.age.length > 1 && one.age.at(-1) === (one.age.at(-2) ?? 0) + 1;
    return {
      ...one,
      ...(isYearly ? ({ last: "closed", lastWidth: 1 } as const) : {}),
      ...(select ? { select } : {}),
    };
  });
  const titles = [file.name, file.description, file.contentType].filter(Boolean);
  return {
    ...dataset,
    series,
    warnings: [
      ...notesOn(file, parts).map((note) => locate(note, { file: options.file })),
      ...dataset.warnings,
    ],
    readings: dataset.readings?.map((reading) => ({ ...reading, format: file.format, titles })),
  };
}
