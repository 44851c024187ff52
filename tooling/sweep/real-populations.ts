// Every population of the outside data, with all its ages and years.
import { groupedBy, type Row, sharedRows } from "../data/csv.js";
import type { Cells, Layout, Population } from "./population.js";

const YEARLY_FILES: readonly string[] = [
  "australia",
  "england-wales-male",
  "france",
  "norway",
  "sweden",
];

const CENSUS_FILES: readonly (readonly [file: string, layout: Layout, ...by: string[]])[] = [
  ["census-brazil-states", "censuses-and-deaths", "state", "sex"],
  ["census-mozambique", "censuses-and-deaths"],
  ["census-south-africa", "censuses-and-deaths"],
  ["census-el-salvador-1961", "one-census"],
  ["census-panama", "two-censuses"],
  ["children-born-and-dead", "children", "country", "sex"],
  ["orphanhood-indonesia-1976", "orphans"],
];

function rowsOf(file: string): Row[] {
  return sharedRows(`data/${file}.csv`);
}

function split(
  set: string,
  layout: Layout,
  file: string,
  rows: readonly Row[],
  by: readonly string[],
  shape: (rows: Row[]) => readonly Cells[] = (same) => same,
): Population[] {
  return groupedBy(rows, ...by).map((own) => ({
    set,
    layout,
    name: [file, ...by.map((column) => own[0][column])].join(" "),
    rows: () => shape(own),
  }));
}

/** The UN's wide file with one row for each period and age. */
function unRows(): Row[] {
  const wide = rowsOf("wpp2019-mx");
  return Object.keys(wide[0])
    .filter((column) => /^\d{4}-/.test(column))
    .flatMap((period) =>
      wide.map(({ country, sex, age, [period]: mx }) => ({ country, period, sex, age, mx })),
    );
}

function modelRows([{ sex, ...row }]: Row[]): Cells[] {
  return Object.keys(row)
    .filter((column) => /^m\d+$/.test(column))
    .map((column) => ({
      sex,
      age: column === "m110" ? "110-114" : column.slice(1),
      mx: row[column],
    }));
}

function schedules(un: readonly Row[]): Population[] {
  const indonesia = sharedRows("data/wpp2019-indonesia.csv", { measure: "mx" }).map(
    ({ period, sex, age, value }) => ({ period, sex, age, mx: value }),
  );
  const models = "un-extended-model-tables";
  return [
    ...[...YEARLY_FILES, "usa-2009", "usa-2014"].flatMap((file) =>
      split("HMD, single ages", "schedule", file, rowsOf(file), ["year", "sex"]),
    ),
    ...split("UN, abridged", "schedule", "wpp2019", un, ["country", "period", "sex"]),
    ...split("UN, abridged", "schedule", "wpp2019-indonesia", indonesia, ["period", "sex"]),
    ...split(
      "UN model tables",
      "schedule",
      models,
      rowsOf(models),
      ["family", "sex", "e0"],
      modelRows,
    ),
  ];
}

function surfaces(un: readonly Row[]): Population[] {
  const bothSexes = (file: string): Row[] => rowsOf(file).filter(({ sex }) => sex !== "total");
  return [
    ...YEARLY_FILES.flatMap((file) =>
      split("HMD, all years", "surface", file, rowsOf(file), ["sex"]),
    ),
    ...["australia", "france", "norway"].flatMap((file) =>
      split("HMD, all years", "surfaces", file, bothSexes(file), []),
    ),
    ...split("UN, all periods", "surface", "wpp2019", un, ["country", "sex"]),
    ...split("UN, all periods", "surfaces", "wpp2019", un, ["country"]),
  ];
}

function censuses(): Population[] {
  const set = "Censuses and surveys";
  const indonesia = groupedBy(rowsOf("census-indonesia"), "year");
  const estimates = groupedBy(
    sharedRows("data/wpp2019-indonesia.csv", { measure: "population_thousands" }).map(
      ({ period, sex, age, value }) => ({
        year: period,
        sex,
        age,
        population: `${1000 * Number(value)}`,
      }),
    ),
    "year",
  );
  const pairs = (file: string, counts: readonly Row[][]): Population[] =>
    counts
      .slice(1)
      .flatMap((later, i) =>
        split(
          set,
          "two-censuses",
          `${file} to ${later[0].year}`,
          [...counts[i], ...later],
          ["sex"],
        ),
      );
  const printed = rowsOf("bps-2010-provinces-printed").map(
    ({ province, sex, q0_5, printed_q15_45 }) => ({ province, sex, q0_5, q15_45: printed_q15_45 }),
  );
  return [
    ...CENSUS_FILES.flatMap(([file, layout, ...by]) => split(set, layout, file, rowsOf(file), by)),
    ...pairs("census-indonesia", indonesia),
    ...pairs("wpp2019-indonesia", estimates),
    ...split(set, "summary", "bps-2010", rowsOf("bps-2010-provinces"), ["province", "sex"]),
    ...split(set, "summary", "bps-2010-printed", printed, ["province", "sex"]),
  ];
}

export function realPopulations(): Population[] {
  const un = unRows();
  return [...schedules(un), ...surfaces(un), ...censuses()];
}
