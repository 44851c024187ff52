import type { Cell, Sheet } from "@hayat/io";
import { mortalityResiduals } from "@hayat/lee-carter";
import { type Presenter, recordPresenter, rounded } from "../../present.js";
import { tableSheet } from "../table-presenter.js";
import type { ForecastResult } from "./forecast.js";

type Records = Record<string, Cell>[];

const RATE_COLUMNS = [
  "year",
  "age",
  "mx",
  "mx_lower",
  "mx_upper",
  "qx",
  "ex",
  "ex_lower",
  "ex_upper",
  "interval",
];

function rateSheet({ forecast }: ForecastResult): Sheet {
  if (!forecast) return { columns: RATE_COLUMNS, rows: [] };
  const { surface, mx, qx, ex, interval } = forecast;
  const rows = surface.year.flatMap((year, t) =>
    surface.age.map((age, x) => [
      year,
      age,
      ...[mx.mean, mx.lower, mx.upper, qx, ex.mean, ex.lower, ex.upper].map(
        (column) => column[t][x],
      ),
      interval,
    ]),
  );
  return { columns: RATE_COLUMNS, rows };
}

/** Only the first age of each year. */
function firstAgeSheet(result: ForecastResult): Sheet {
  const { columns, rows } = rateSheet(result);
  return { columns, rows: [...rows].filter(([, age]) => age === result.fit.surface.age[0]) };
}

function numbered(name: string, term: number): string {
  return term === 0 ? name : `${name}${term + 1}`;
}

function parameterRecords({
  fit: { surface, alpha, beta, kappa, cohort, blend },
}: ForecastResult): Records {
  const along = (
    parameter: string,
    by: string,
    places: readonly number[],
    values: readonly (number | null)[],
  ): Records =>
    values.map((value, i) => ({
      parameter,
      age: null,
      year: null,
      cohort: null,
      [by]: places[i],
      value,
    }));
  return [
    ...along("alpha", "age", surface.age, alpha),
    ...beta.flatMap((values, term) => along(numbered("beta", term), "age", surface.age, values)),
    ...kappa.flatMap((values, term) =>
      along(numbered("kappa", term), "year", surface.year, values),
    ),
    ...(cohort
      ? along(
          "gamma",
          "cohort",
          cohort.gamma.map((_, i) => cohort.first + i * cohort.step),
          cohort.gamma,
        )
      : []),
    ...(blend?.slopes.flatMap((values, window) =>
      along(numbered("slope", window), "age", surface.age, values),
    ) ?? []),
  ];
}

function indexRecords({ fit, forecast }: ForecastResult): Records {
  const named = (values: readonly number[], suffix = ""): Record<string, Cell> =>
    Object.fromEntries(values.map((value, term) => [numbered("kappa", term) + suffix, value]));
  return [
    ...fit.surface.year.map((year, t) => ({
      year,
      ...named(fit.kappa.map((values) => values[t])),
    })),
    ...(forecast?.surface.year.map((year, t) => ({
      year,
      ...named(forecast.kappa.mean[t]),
      ...named(forecast.kappa.lower[t], "_lower"),
      ...named(forecast.kappa.upper[t], "_upper"),
    })) ?? []),
  ];
}

function residualRecords({ fit }: ForecastResult): Records {
  const { scale, byAge, byYear, byCohort } = mortalityResiduals(fit);
  return Object.entries({ age: byAge, year: byYear, cohort: byCohort }).flatMap(([by, rows]) =>
    rows.map(({ at, mean, rootMeanSquare }) => ({ by, at, mean, rms: rootMeanSquare, scale })),
  );
}

function summary({ fit, forecast }: ForecastResult): Record<string, Cell> {
  const atEnd = (name: "mean" | "lower" | "upper"): Cell => forecast?.ex[name].at(-1)?.[0] ?? null;
  return {
    model: fit.model,
    year: forecast?.surface.year.at(-1) ?? null,
    age: fit.surface.age[0],
    ex: atEnd("mean"),
    ex_lower: atEnd("lower"),
    ex_upper: atEnd("upper"),
  };
}

function notes({ fit, forecast }: ForecastResult): string[] {
  const { model, surface, constraints, adjustment, likelihood } = fit;
  const kinds = { observed: "a rate that will be observed", trend: "the trend alone" };
  return [
    `${model}, fitted to ${surface.year[0]}-${surface.year.at(-1)} at ages ${surface.age[0]}-${surface.age.at(-1)}. Constraints: ${constraints}. Adjustment of κ: ${adjustment}.`,
    likelihood &&
      `Deviance ${rounded(likelihood.deviance)} with ${likelihood.parameterCount} parameters; AIC ${rounded(likelihood.aic)}, BIC ${rounded(likelihood.bic)}.`,
    forecast &&
      `Forecast by ${fit.blend ? "the mean slope of three windows" : forecast.indexMethod}, from the ${forecast.jumpOff} rates. The ${forecast.level}% intervals are for ${kinds[forecast.interval]}${forecast.bootstrap ? `, from ${forecast.bootstrap.replicates} refits with seed ${forecast.bootstrap.seed}` : ""}.`,
  ].filter((line) => line !== null);
}

function tableNotes({ tableFor }: ForecastResult): string[] {
  if (!tableFor) return [];
  const { year, cohortAge } = tableFor;
  return [
    cohortAge === null
      ? `The period table of ${year}.`
      : `The cohort table of those aged ${cohortAge} in ${year}.`,
  ];
}

export const forecastPresenters: Readonly<
  Record<"rates" | "parameters" | "index" | "residuals" | "table", Presenter<ForecastResult>>
> = {
  rates: {
    sheet: rateSheet,
    readable: firstAgeSheet,
    readableNote: "For every age add --format csv or --out FILE.",
    rates: ({ forecast }) => forecast,
    summary,
    notes,
  },
  parameters: recordPresenter(parameterRecords, { summary, notes }),
  index: recordPresenter(indexRecords, { summary, notes }),
  residuals: recordPresenter(residualRecords, { summary, notes }),
  table: {
    sheet: ({ table }) => (table ? tableSheet(table, {}) : { columns: [], rows: [] }),
    tables: ({ table, tableFor }) => {
      const cohortAge = tableFor?.cohortAge ?? null;
      const year = tableFor ? tableFor.year - (cohortAge ?? 0) : undefined;
      return table ? [{ table, year, cohort: cohortAge !== null }] : [];
    },
    summary,
    notes: (result) => [...notes(result), ...tableNotes(result)],
  },
};
