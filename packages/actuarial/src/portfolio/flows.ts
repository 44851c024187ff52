import { flowsOf } from "../cash-flows.js";
import type { Design } from "./designs.js";
import type { SharedLives } from "./lives.js";
import type { Parts } from "./payments.js";
import { olderBasis } from "./valuer.js";

export interface FlowGatherer {
  readonly add: (lives: SharedLives, design: Design, parts: Parts, amount: number) => void;
  /** Lists the flows of all that was added on these lives. */
  readonly flush: (lives: SharedLives) => void;
  readonly flows: { readonly expected: number[]; readonly value: number[] };
}

type ByParts = Map<string, { parts: Parts; amount: number }>;

/** Adds up the amounts of like policies, so that each kind's flows are listed once. */
export function flowGatherer(): FlowGatherer {
  const amounts = new Map<SharedLives, Map<Design, ByParts>>();
  const flows: FlowGatherer["flows"] = { expected: [], value: [] };
  const record = (column: number[], year: number, amount: number): void => {
    while (column.length <= year) column.push(0);
    column[year] += amount;
  };
  return {
    flows,
    add(lives, design, parts, amount) {
      const byDesign = amounts.get(lives) ?? new Map<Design, ByParts>();
      const byParts: ByParts = byDesign.get(design) ?? new Map();
      const key = parts.join();
      byParts.set(key, { parts, amount: (byParts.get(key)?.amount ?? 0) + amount });
      amounts.set(lives, byDesign.set(design, byParts));
    },
    flush(lives) {
      for (const [{ benefits }, byParts] of amounts.get(lives) ?? []) {
        for (const { parts, amount } of byParts.values()) {
          const own = olderBasis(lives.basis, lives.resolved, parts);
          for (const { year, expected, value } of benefits.flatMap((stream) =>
            flowsOf(stream, own, 0),
          )) {
            record(flows.expected, year, amount * expected);
            record(flows.value, year, amount * value);
          }
        }
      }
      amounts.delete(lives);
    },
  };
}
