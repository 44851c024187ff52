// Every job whose result can be stored, with the ways of showing it.
import type { Batch } from "../batch.js";
import { decompositionPresenters } from "../jobs/actuarial/decompose-presenter.js";
import { experiencePresenters } from "../jobs/actuarial/experience-presenter.js";
import { pricePresenter } from "../jobs/actuarial/price-presenter.js";
import { arimaPresenters } from "../jobs/arima-presenter.js";
import { backtestPresenters } from "../jobs/backtest.js";
import { censusPresenters } from "../jobs/census/presenter.js";
import { childPresenter } from "../jobs/child.js";
import { comparisonPresenter } from "../jobs/compare.js";
import { completenessPresenters } from "../jobs/completeness.js";
import { curveRankingPresenter } from "../jobs/curve.js";
import { lawRankingPresenter } from "../jobs/fit.js";
import { forecastPresenters } from "../jobs/forecast/presenter.js";
import { inspectionPresenter } from "../jobs/inspect-presenter.js";
import { intercensalPresenters } from "../jobs/intercensal.js";
import { modelPresenters } from "../jobs/model-presenter.js";
import { orphanhoodPresenter } from "../jobs/orphanhood.js";
import { tablePresenter } from "../jobs/table-presenter.js";
import type { Presenter } from "../present.js";

type ValueOf<P> = P extends Presenter<infer T> ? T : never;

/** What each job gives for one group. */
export interface JobValues {
  readonly table: ValueOf<typeof tablePresenter>;
  readonly compare: ValueOf<typeof comparisonPresenter>;
  readonly fit: ValueOf<typeof lawRankingPresenter>;
  readonly curve: ValueOf<typeof curveRankingPresenter>;
  readonly model: ValueOf<typeof modelPresenters.table>;
  readonly census: ValueOf<typeof censusPresenters.table>;
  readonly child: ValueOf<typeof childPresenter>;
  readonly completeness: ValueOf<typeof completenessPresenters.estimates>;
  readonly intercensal: ValueOf<typeof intercensalPresenters.estimates>;
  readonly orphanhood: ValueOf<typeof orphanhoodPresenter>;
  readonly forecast: ValueOf<typeof forecastPresenters.rates>;
  readonly backtest: ValueOf<typeof backtestPresenters.models>;
  readonly arima: ValueOf<typeof arimaPresenters.forecast>;
  readonly price: ValueOf<typeof pricePresenter>;
  readonly experience: ValueOf<typeof experiencePresenters.ages>;
  readonly decompose: ValueOf<typeof decompositionPresenters.ages>;
  readonly inspect: ValueOf<typeof inspectionPresenter>;
}

type Presenters<T> = Readonly<Record<string, Presenter<T>>>;

/** Those that suit a result like this one, first the one that it was most likely made for. */
const PRESENTERS: {
  readonly [Job in keyof JobValues]: (value: JobValues[Job]) => Presenters<JobValues[Job]>;
} = {
  table: () => ({ table: tablePresenter }),
  compare: () => ({ scores: comparisonPresenter }),
  fit: () => ({ laws: lawRankingPresenter }),
  curve: () => ({ curves: curveRankingPresenter }),
  model(value) {
    const { families, ...others } = modelPresenters;
    return value.families ? { families } : others;
  },
  census: () => censusPresenters,
  child: () => ({ estimates: childPresenter }),
  completeness: () => completenessPresenters,
  intercensal: () => intercensalPresenters,
  orphanhood: () => ({ estimates: orphanhoodPresenter }),
  forecast(value) {
    const { table, rates, ...others } = forecastPresenters;
    return { ...(value.table && { table }), ...(value.forecast && { rates }), ...others };
  },
  backtest: () => backtestPresenters,
  arima(value) {
    const { report, ...others } = arimaPresenters;
    return { ...(value.report && { report }), ...others };
  },
  price: () => ({ prices: pricePresenter }),
  experience: () => experiencePresenters,
  decompose: () => decompositionPresenters,
  inspect: () => ({ columns: inspectionPresenter }),
};

export function isStoredJob(job: string): job is keyof JobValues {
  return Object.hasOwn(PRESENTERS, job);
}

/** The ways of showing a batch, by name, the usual one first. None if no group has a result. */
export function presentersOf<T>({
  job,
  results,
}: Batch<T>): Readonly<Record<string, Presenter<T>>> {
  const first = results.find((result) => result.ok);
  if (!first || !isStoredJob(job)) return {};
  // A batch's `job` says what type its values have.
  return PRESENTERS[job](first.value as never) as Presenters<T>;
}
