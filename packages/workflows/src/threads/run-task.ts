import { checkChoice } from "@hayat/diagnostics";
import { onInputs } from "../batch.js";
import { csvWork, jsonWork } from "../export/data-files.js";
import { decomposeWork } from "../jobs/actuarial/decompose.js";
import { experienceWork } from "../jobs/actuarial/experience.js";
import { longevityWork } from "../jobs/actuarial/longevity.js";
import { priceWork } from "../jobs/actuarial/quotes.js";
import { arimaWork } from "../jobs/arima.js";
import { backtestWork } from "../jobs/backtest.js";
import { censusWork } from "../jobs/census/census.js";
import { childWork } from "../jobs/child.js";
import { compareWork } from "../jobs/compare.js";
import { completenessWork } from "../jobs/completeness.js";
import { curveWork } from "../jobs/curve.js";
import { fitWork } from "../jobs/fit.js";
import { forecastWork } from "../jobs/forecast/forecast.js";
import { replicateWork } from "../jobs/forecast/replicates.js";
import { intercensalWork } from "../jobs/intercensal.js";
import { modelWork } from "../jobs/model.js";
import { orphanhoodWork } from "../jobs/orphanhood.js";
import { tableWork } from "../jobs/table.js";
import { type Parcel, pack, unpack } from "./parcel.js";
import { stepOf, type Task, type Work } from "./work.js";

function allWork(): Work<never, never, unknown>[] {
  return [
    onInputs(tableWork),
    onInputs(compareWork),
    onInputs(fitWork),
    onInputs(curveWork),
    onInputs(modelWork),
    onInputs(censusWork),
    onInputs(childWork),
    onInputs(completenessWork),
    onInputs(intercensalWork),
    onInputs(orphanhoodWork),
    onInputs(forecastWork),
    onInputs(backtestWork),
    onInputs(priceWork),
    onInputs(experienceWork),
    onInputs(decomposeWork),
    longevityWork,
    replicateWork,
    arimaWork,
    csvWork,
    jsonWork,
  ];
}

/**
 * Does a task that an `Executor` was given, on the thread that calls it. Its answer is plain data.
 *
 * @example
 * parentPort.on("message", (task) => parentPort.postMessage(runTask(task)));
 */
export function runTask({ work: name, content }: Task): unknown {
  const all = allWork();
  const names = all.map((work) => work.name);
  // The name says what types the task holds.
  const [shared, inputs] = unpack(content as Parcel) as [never, never[]];
  const step = stepOf(all[names.indexOf(checkChoice("work", name, names))], shared);
  return pack(inputs.map((input) => step(input)));
}
