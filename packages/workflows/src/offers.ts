import { type Dataset, groupRole, type Measure } from "@hayat/io";
import { SUMMARY_NAMES } from "@hayat/lifetable-core";

/** Named as the commands are. */
export type OfferedJob = "table" | "fit" | "curve" | "model" | "census" | "forecast" | "price";

const FEWEST_AGES_TO_FIT = 3;
const FEWEST_YEARS_TO_FORECAST = 3;
/** With as many years as this, a forecast is likelier to be wanted than a table for each. */
const YEARS_OF_A_HISTORY = 10;

function countOfTimes({ groupColumns, series }: Dataset): number {
  const times = groupColumns.filter((name) => ["year", "period"].includes(groupRole(name)));
  return new Set(series.map(({ group }) => times.map((name) => group[name]).join())).size;
}

/**
 * The jobs whose kind of data these files hold between them, the likeliest first. A job may still
 * refuse the values. With no file there is one: a model table from rates given as options.
 *
 * @example
 * offeredJobs([readDataset("sex,5q0,45q15\nmale,0.03,0.2", { summary: true })]); // ["model"]
 */
export function offeredJobs(datasets: readonly Dataset[]): OfferedJob[] {
  if (datasets.length === 0) return ["model"];
  const series = datasets.flatMap((dataset) =>
    dataset.series.filter((member) => member.kind === "series"),
  );
  const measures = new Set(series.flatMap(({ values }) => Object.keys(values)));
  const has = (...names: readonly Measure[]): boolean => names.some((name) => measures.has(name));
  const times = Math.max(...datasets.map(countOfTimes));

  const hasCounts = has("deaths") && has("exposure", "population");
  const hasRates = hasCounts || has("mx", "qx", "lx", "dx");
  const canFit = hasRates && series.some(({ age }) => age.length >= FEWEST_AGES_TO_FIT);
  const startsAtBirth = series.some(({ age }) => age[0] === 0);
  const hasCensusCounts = has("childrenBorn") || (has("population1") && has("population2"));
  const hasCensuses = has("population") && (has("deaths", "deathsTotal") || times > 1);
  const canForecast = hasRates && times >= FEWEST_YEARS_TO_FORECAST;
  const offers: readonly (readonly [OfferedJob, boolean])[] = [
    ["census", hasCensusCounts],
    ["forecast", canForecast && times >= YEARS_OF_A_HISTORY],
    ["table", hasRates],
    ["model", has(...SUMMARY_NAMES) || (canFit && startsAtBirth)],
    ["census", hasCensuses && startsAtBirth],
    ["forecast", canForecast],
    ["fit", canFit],
    ["curve", canFit],
    ["price", hasRates],
  ];
  return [...new Set(offers.flatMap(([job, isOffered]) => (isOffered ? [job] : [])))];
}
