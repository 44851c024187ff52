import type { Cell } from "@hayat/io";
import { sum } from "@hayat/numerics";
import { type Presenter, recordPresenter } from "../../present.js";
import type { GapResult } from "./decompose.js";

function ageRecords({
  decomposition: { age, n, contribution, direct, indirect, causes },
}: GapResult): Record<string, Cell>[] {
  return age.map((start, row) => ({
    age: start,
    n: n[row],
    contribution: contribution[row],
    direct: direct[row],
    indirect: indirect[row],
    ...Object.fromEntries(
      Object.entries(causes ?? {}).map(([name, parts]) => [`cause_${name}`, parts[row]]),
    ),
  }));
}

function causeRecords({ decomposition: { causes, gap } }: GapResult): Record<string, Cell>[] {
  return Object.entries(causes ?? { all: [gap] }).map(([cause, parts]) => ({
    cause,
    contribution: sum(parts),
  }));
}

const described: Pick<Presenter<GapResult>, "summary" | "notes"> = {
  summary: ({ decomposition: { age, from, to, gap } }) => ({
    [`e${age[0]}_from`]: from,
    [`e${age[0]}_to`]: to,
    gap,
  }),
  notes: ({ from, to, decomposition: own }) => [
    `e${own.age[0]} goes from ${own.from.toFixed(2)} (${from}) to ${own.to.toFixed(2)} (${to}): a gap of ${own.gap.toFixed(2)} years, to which the contributions sum.`,
    own.method === "arriaga"
      ? "By Arriaga's method. indirect includes the interaction."
      : "By the mean of Arriaga's method in both directions.",
  ],
};

export const decompositionPresenters: Readonly<Record<"ages" | "causes", Presenter<GapResult>>> = {
  ages: recordPresenter(ageRecords, described),
  causes: recordPresenter(causeRecords, described),
};
