import type { Dataset } from "@hayat/io";

/**
 * One group with no columns, for a job that takes all it needs from its options.
 *
 * @example
 * await modelTables(NO_DATA, { sex: "male", rates: { q0_5: 0.034, q15_45: 0.26 } });
 */
export const NO_DATA: Dataset = {
  kind: "dataset",
  groupColumns: [],
  warnings: [],
  series: [
    {
      kind: "series",
      group: {},
      sex: null,
      age: [0],
      last: null,
      lastWidth: null,
      values: {},
      decimals: {},
      file: null,
      rows: [],
      warnings: [],
    },
  ],
};

function holdsOnlyChildren({ series }: Dataset): boolean {
  return series.some(
    (member) =>
      member.kind === "series" &&
      member.values.childrenBorn &&
      !member.values.population &&
      !member.values.population2,
  );
}

/**
 * Sorts the files of a census. One of children is by the mother's age, so it cannot be joined to the
 * others by age, and goes in the option `children`. With no others, it is itself the `counts`.
 */
export function separateChildren(datasets: readonly Dataset[]): {
  readonly counts: readonly Dataset[];
  readonly children: readonly Dataset[];
} {
  const counts = datasets.filter((dataset) => !holdsOnlyChildren(dataset));
  return counts.length > 0
    ? { counts, children: datasets.filter(holdsOnlyChildren) }
    : { counts: datasets, children: [] };
}
