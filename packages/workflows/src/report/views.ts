import { checkChoice } from "@hayat/diagnostics";
import { arimaView } from "./jobs/arima.js";
import { censusView } from "./jobs/census.js";
import { childView } from "./jobs/child.js";
import { compareView } from "./jobs/compare.js";
import { completenessView } from "./jobs/completeness.js";
import { curveView } from "./jobs/curve.js";
import { decomposeView } from "./jobs/decompose.js";
import { experienceView } from "./jobs/experience.js";
import { fitView } from "./jobs/fit.js";
import { backtestView } from "./jobs/forecast/backtest.js";
import { forecastView } from "./jobs/forecast/forecast.js";
import { inspectView } from "./jobs/inspect.js";
import { intercensalView } from "./jobs/intercensal.js";
import { modelView } from "./jobs/model.js";
import { orphanhoodView } from "./jobs/orphanhood.js";
import { priceView } from "./jobs/price/price.js";
import { tableView } from "./jobs/table.js";
import type { JobView } from "./view.js";

const VIEWS: Readonly<Record<string, JobView<unknown>>> = {
  table: tableView,
  compare: compareView,
  fit: fitView,
  curve: curveView,
  model: modelView,
  child: childView,
  intercensal: intercensalView,
  orphanhood: orphanhoodView,
  completeness: completenessView,
  census: censusView,
  forecast: forecastView,
  backtest: backtestView,
  arima: arimaView,
  price: priceView,
  experience: experienceView,
  decompose: decomposeView,
  inspect: inspectView,
};

export function isShown(job: string): boolean {
  return Object.hasOwn(VIEWS, job);
}

/** A batch's `job` says what type its values have. */
export function viewOf(job: string): JobView<unknown> {
  return VIEWS[checkChoice("job", job, Object.keys(VIEWS))];
}
