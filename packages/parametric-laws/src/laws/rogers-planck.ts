import type { Law } from "../law.js";
import { hazardNear, humps, infantDecline, lowestHazard, senescence } from "../profile.js";

// biome-ignore format: pairs of age and spread
const HUMPS = [[18, 2], [26, 6]] as const;

export const rogersPlanck: Law<"a0" | "a1" | "b1" | "a2" | "b2" | "c" | "u" | "a3" | "b3"> = {
  name: "rogers-planck",
  formula: "q(x) = a0 + a1·exp(−b1·x) + a2·exp(−b2·(x − u) − exp(−c·(x − u))) + a3·exp(b3·x)",
  citation: "Rogers and Planck (1983), IIASA Working Paper 83-102",
  defines: "probability",
  span: "whole-life",
  // biome-ignore format: one line for each term
  parameters: {
    a0: [1e-12, 0.5],
    a1: [1e-8, 1], b1: [0.01, 20],
    a2: [1e-8, 1], b2: [1e-4, 2], c: [0.01, 3], u: [10, 45],
    a3: [1e-12, 1], b3: [0.001, 0.5],
  },
  curve:
    ({ a0, a1, b1, a2, b2, c, u, a3, b3 }) =>
    (age, gradient) => {
      const decline = Math.exp(-b1 * age);
      const onset = Math.exp(-c * (age - u));
      const hump = Math.exp(-b2 * (age - u) - onset);
      const growth = Math.exp(b3 * age);
      gradient[0] = 1;
      gradient[1] = decline;
      gradient[2] = -a1 * age * decline;
      gradient[3] = hump;
      gradient[4] = -a2 * hump * (age - u);
      gradient[5] = a2 * hump * onset * (age - u);
      gradient[6] = a2 * hump * (b2 - c * onset);
      gradient[7] = growth;
      gradient[8] = a3 * age * growth;
      return a0 + a1 * decline + a2 * hump + a3 * growth;
    },
  starts(profile, bounds) {
    const { a, b } = senescence(profile);
    // A probability must stay below 1 at the oldest age, where a hazard need not.
    const a3 = Math.min(
      a,
      0.8 * Math.exp(-b * Math.max(profile.end, profile.age[profile.age.length - 1] + 2)),
    );
    const shared = {
      a0: lowestHazard(profile) / 2,
      a1: Math.min(0.5, hazardNear(profile, 0.5)),
      b1: infantDecline(profile).b,
      a3,
      b3: b,
    };
    return humps(profile, bounds.u, HUMPS).flatMap(({ age, spread, height }) => [
      { ...shared, a2: 2 * height, b2: 0.1, c: 1 / spread, u: age },
      // With b2 = 3·c the hump is nearly symmetric, and peaks ln(3)/c years before u.
      { ...shared, a2: height, b2: 1.5 / spread, c: 0.5 / spread, u: age + 2.2 * spread },
    ]);
  },
};
