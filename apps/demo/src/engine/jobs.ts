import type { Dataset } from "@hayat/io";
import {
  type Batch,
  buildTables,
  type Control,
  censusPresenters,
  censusTables,
  curveRankingPresenter,
  fitCurves,
  fitLaws,
  forecastPopulations,
  forecastPresenters,
  lawRankingPresenter,
  modelPresenters,
  modelTables,
  NO_DATA,
  type OfferedJob,
  type Presenter,
  pricePresenter,
  priceTables,
  separateChildren,
  tablePresenter,
} from "@hayat/workflows";
import type { Task } from "../questions.js";
import { withHelpers } from "./helpers.js";
import { joined, readEach } from "./read.js";
import { rememberLast } from "./remember.js";

export interface Outcome {
  readonly batch: Batch<unknown>;
  readonly presenter: Presenter<unknown>;
}

interface Job {
  /** Each job checks its own options. */
  run(dataset: Dataset, options: object, control: Control): Promise<Batch<unknown>>;
  /** By `output`, the usual one first. */
  readonly presenters: Readonly<Record<string, unknown>>;
}

const JOBS: Readonly<Record<OfferedJob, Job>> = {
  table: { run: buildTables, presenters: { tablePresenter } },
  fit: { run: fitLaws, presenters: { lawRankingPresenter } },
  curve: { run: fitCurves, presenters: { curveRankingPresenter } },
  model: { run: modelTables, presenters: modelPresenters },
  census: { run: censusTables, presenters: censusPresenters },
  forecast: { run: forecastPopulations, presenters: forecastPresenters },
  price: { run: priceTables, presenters: { pricePresenter } },
};

const lastBatch = rememberLast<Batch<unknown>>();

async function batchOf({ input, job, options }: Task, control: Control): Promise<Batch<unknown>> {
  const { counts, children } = separateChildren(await readEach(input));
  const dataset = counts.length > 0 ? joined(counts, input.corrections) : NO_DATA;
  const more = children.length > 0 && { children: joined(children, input.corrections) };
  return withHelpers((executor) =>
    JOBS[job].run(dataset, { ...options, ...more }, { ...control, executor }),
  );
}

export async function outcomeOf(task: Task, control: Control): Promise<Outcome> {
  const { output, ...work } = task;
  const { presenters } = JOBS[task.job];
  return {
    batch: await lastBatch(work, () => batchOf(task, control)),
    presenter: (presenters[output ?? ""] ?? Object.values(presenters)[0]) as Presenter<unknown>,
  };
}
