import { attempt, type ErrorData, isHayatError, toErrorData } from "@hayat/diagnostics";
import { COLUMN_ROLES, type Dataset, groupRole, openSheetNames, type Series } from "@hayat/io";
import {
  CURVE_NAMES,
  FAMILY_NAMES,
  FORECAST_MODELS,
  LAW_NAMES,
  MODEL_METHODS,
  offeredJobs,
  PRODUCT_NAMES,
  SPLIT_NAMES,
  separateChildren,
  TAIL_NAMES,
} from "@hayat/workflows";
import type { Catalogue, Facts, GroupColumn, Input, Span, Understanding } from "../questions.js";
import { joined, readEach } from "./read.js";
import { rememberLast } from "./remember.js";
import { byKind, type Wording } from "./wording.js";

type Choices = Pick<Understanding, "groupColumns" | "sheets">;

const CATALOGUE: Catalogue = {
  laws: LAW_NAMES,
  curves: CURVE_NAMES,
  tails: TAIL_NAMES,
  splits: SPLIT_NAMES,
  families: FAMILY_NAMES,
  modelMethods: MODEL_METHODS,
  forecastModels: FORECAST_MODELS,
  products: PRODUCT_NAMES,
  roles: COLUMN_ROLES,
};

function spanOf(values: readonly number[]): Span | null {
  const sorted = Float64Array.from(values).sort();
  return sorted.length > 0 ? [sorted[0], sorted[sorted.length - 1]] : null;
}

function groupColumnsOf(datasets: readonly Dataset[]): GroupColumn[] {
  const groups = datasets.flatMap(({ series }) => series.map(({ group }) => group));
  return [...new Set(datasets.flatMap(({ groupColumns }) => groupColumns))].map((name) => {
    const values = [...new Set(groups.flatMap((group) => group[name] ?? []))];
    const isYears = groupRole(name) === "year" && values.every((value) => /^\d+$/.test(value));
    return isYears
      ? { name, values: values.sort(), years: spanOf(values.map(Number)) }
      : { name, values, years: null };
  });
}

async function tryReading(
  input: Input,
): Promise<{ datasets: readonly Dataset[]; error?: ErrorData }> {
  try {
    return { datasets: await readEach(input) };
  } catch (error) {
    if (!isHayatError(error)) throw error;
    return { datasets: [], error: toErrorData(error) };
  }
}

/** Also of a workbook that cannot be read as it stands. Reading reports one that is damaged. */
async function sheetsOf(sources: Input["sources"]): Promise<string[]> {
  const lists = sources.map(({ file }) => openSheetNames(file).catch(() => []));
  return [...new Set((await Promise.all(lists)).flat())];
}

const lastChoices = rememberLast<Choices>();
const lastSheets = rememberLast<readonly string[]>();

/** What a filter can choose from, which the data no longer tell once it is applied. */
async function choicesOf({ sources, corrections }: Input): Promise<Choices> {
  const whole = { sources, corrections: { ...corrections, where: undefined, pool: undefined } };
  return lastChoices(whole, async () => {
    const sheets = await lastSheets(sources, () => sheetsOf(sources));
    return { groupColumns: groupColumnsOf((await tryReading(whole)).datasets), sheets };
  });
}

function factsOf(dataset: Dataset | null, series: readonly Series[]): Facts {
  const byAge = series.filter(({ age }) => age.length > 1);
  const times = groupColumnsOf(dataset ? [dataset] : []).filter(({ name }) =>
    ["year", "period"].includes(groupRole(name)),
  );
  const years = times.flatMap(({ values }) => values.join(" ").match(/\d{4}/g) ?? []);
  return {
    hasFiles: dataset !== null,
    ages: spanOf(byAge.flatMap(({ age }) => [age[0], age[age.length - 1]])),
    years: spanOf(years.map(Number)),
    isAbridged: byAge.some(({ age }) => age[age.length - 1] - age[0] > age.length - 1),
    hasCounts: series.some(({ values }) => values.deaths),
    hasSex: series.some(({ sex }) => sex !== null),
    catalogue: CATALOGUE,
  };
}

export async function understand(input: Input, wording: Wording): Promise<Understanding> {
  const choices = await choicesOf(input);
  const { datasets, error } = await tryReading(input);
  const { counts, children } = separateChildren(datasets);
  const together = counts.length > 0 ? attempt(() => joined(counts, input.corrections)) : null;
  const dataset = isHayatError(together) ? null : together;
  const series = dataset?.series.filter((member) => member.kind === "series") ?? [];
  const errors: ErrorData[] = [error, together].filter(isHayatError);
  const offers = errors.length > 0 ? [] : offeredJobs(dataset ? [dataset, ...children] : []);
  // A job reports these itself, beside the groups that it could finish.
  const unreported =
    dataset && offers.length === 0
      ? [
          ...dataset.series.flatMap((member) => (member.kind === "series" ? [] : member.error)),
          ...dataset.warnings,
        ]
      : [];
  return {
    ...choices,
    readings: datasets.map(({ readings = [] }) =>
      readings.filter(({ format }) => format !== "none"),
    ),
    problems: byKind(
      [...errors, ...unreported].map((problem) => [problem]),
      wording,
    ),
    childrenSources: children.map((one) => input.sources[datasets.indexOf(one)].id),
    groupCount: dataset?.series.length ?? 0,
    groupedBy: dataset?.groupColumns ?? [],
    isLastOpen: series.some(({ last }) => last === "open"),
    offers,
    facts: factsOf(dataset, series),
  };
}
