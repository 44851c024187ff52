import { flowsOf } from "../cash-flows.js";
import { resolveBasis } from "../core/basis.js";
import type { Design } from "./designs.js";
import type { SharedLives } from "./lives.js";

/** Adds up the amounts of like policies, so that each kind's flows are listed once. */
export function flowGatherer(): {
  add: (lives: SharedLives, design: Design, part: number, amount: number) => void;
  flush: (lives: SharedLives) => void;
  flows: { expected: number[]; value: number[] };
} {
  const amounts = new Map<SharedLives, Map<Design, Map<number, number>>>();
  const flows: { expected: number[]; value: number[] } = { expected: [], value: [] };
  return {
    flows,
    add(lives, design, part, amount) {
      const byDesign = amounts.get(lives) ?? new Map<Design, Map<number, number>>();
      const byPart = byDesign.get(design) ?? new Map<number, number>();
      amounts.set(lives, byDesign.set(design, byPart.set(part, (byPart.get(part) ?? 0) + amount)));
    },
    flush(lives) {
      const { basis, resolved } = lives;
      for (const [{ benefits }, byPart] of amounts.get(lives) ?? []) {
        for (const [part, amount] of byPart) {
          const own = part === 0 ? resolved : resolveBasis({ ...basis, age: basis.age + part });
          for (const flow of benefits.flatMap((stream) => flowsOf(stream, own, 0))) {
            for (const column of ["expected", "value"] as const) {
              while (flows[column].length <= flow.year) flows[column].push(0);
              flows[column][flow.year] += amount * flow[column];
            }
          }
        }
      }
      amounts.delete(lives);
    },
  };
}
