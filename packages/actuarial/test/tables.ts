import { lifeTable } from "@hayat/lifetable-core";

export const ofProbabilities = (first, qx, options) =>
  lifeTable({ age: qx.map((_, i) => first + i), qx }, options);

export const TINY = ofProbabilities(0, [0.1, 0.2, 1]);

/** The Society of Actuaries' Standard Ultimate Life Table: μ = 0.00022 + 0.0000027 × 1.124^x. */
export const SULT = (age, years) =>
  Math.exp(-0.00022 * years - (2.7e-6 * 1.124 ** age * (1.124 ** years - 1)) / Math.log(1.124));

/** Its qx from age 20, ending at 120. */
export const SULT_TABLE = ofProbabilities(
  20,
  Array.from({ length: 101 }, (_, i) => (i === 100 ? 1 : 1 - SULT(20 + i, 1))),
);
