import { singleAges } from "@hayat/lifetable-core";
import { createRandom } from "@hayat/numerics";
import {
  fitLaw,
  heligmanPollard,
  kostaki,
  type Law,
  LOSS_NAMES,
  type LossName,
  siler,
  thiele,
} from "@hayat/parametric-laws";
import { benchmarkTables, type TrueTable } from "../data/benchmark-tables.js";
import { printTable } from "./measure.js";

const AGES = singleAges(0, 90);
const NEAR = 1.001;

/** Uniform on the log scale within the law's bounds. */
function randomStart({ parameters }: Law, index: number): Record<string, number> {
  const random = createRandom(1, index);
  return Object.fromEntries(
    Object.entries(parameters).map(([name, [lower, upper]]) => [
      name,
      lower * (upper / lower) ** random(),
    ]),
  );
}

/**
 * Whether the default fit comes within 0.1% of the best of the random starts. Null where the table's
 * data do not allow the loss.
 */
export function reachesBest(
  law: Law,
  { mx, counts }: TrueTable,
  loss: LossName,
  randomStarts: number,
): boolean | null {
  if (!counts && (loss === "poisson" || loss === "binomial")) return null;
  const cut = (column: readonly number[]): number[] => column.slice(0, AGES.length);
  const data = counts
    ? { age: AGES, deaths: cut(counts.deaths), exposure: cut(counts.exposure) }
    : { age: AGES, mx: cut(mx) };
  const fit = fitLaw(data, { law, loss });
  // Each start is a fit of its own, so that none is given up early as the optimizer's own would be.
  const rivals = Array.from({ length: randomStarts }, (_, index) =>
    fitLaw(data, { law, loss, start: randomStart(law, index) }),
  );
  return (
    fit.converged &&
    rivals.every((rival) => !rival.converged || fit.objective <= NEAR * rival.objective)
  );
}

export function benchmarkLaws(): void {
  const tables = benchmarkTables();
  const laws: Law[] = [heligmanPollard, kostaki, siler, thiele];
  const rows = laws.map((law) => [
    law.name,
    ...LOSS_NAMES.map((loss) => {
      const results = tables.flatMap((table) => reachesBest(law, table, loss, 200) ?? []);
      return `${results.filter(Boolean).length} of ${results.length}`;
    }),
  ]);
  printTable(
    "Default fits within 0.1% of the best of 200 random starts",
    ["Law", ...LOSS_NAMES],
    rows,
  );
}
