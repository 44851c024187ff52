// An author with a law of their own, and no package but this one.
import {
  defineLaw,
  evaluateLaw,
  fitLaw,
  gompertz,
  makeham,
  rankLaws,
} from "@hayat/parametric-laws";

const power = defineLaw({
  name: "power",
  formula: "μ(x) = a·(x/70)^b",
  parameters: { a: [1e-6, 1], b: [1, 20] },
  value: (age, { a, b }) => a * (age / 70) ** b,
  start: { a: 0.1, b: 3 },
});

// Five-year probabilities from the closed form of that law's integral, with a = 0.02 and b = 7.
const cumulative = (age: number): number => ((0.02 * 70) / 8) * (age / 70) ** 8;
const age = [50, 55, 60, 65, 70, 75, 80, 85, 90];
const data = { age, qx: age.map((x) => 1 - Math.exp(cumulative(x) - cumulative(x + 5))) };

const fit = fitLaw(data, { law: power });
if (!fit.converged) throw new Error(fit.convergence.reason);
// @ts-expect-error The parameters are typed by the law's own names.
fit.parameters.c;

const stored: typeof fit = JSON.parse(JSON.stringify(fit));

export const result = {
  ...stored.parameters,
  hazardAt70: evaluateLaw(power, stored.parameters).hazard(70),
  best: rankLaws(data, { laws: [gompertz, makeham, power] }).fits[0].law,
};
