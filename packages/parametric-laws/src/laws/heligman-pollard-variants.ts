// The three forms that Heligman and Pollard give for q itself. They differ in their old-age term.
import type { Law, LawFunction, LawParameters } from "../law.js";
import { heligmanPollard } from "./heligman-pollard.js";
import {
  BOUNDS,
  EARLY_FORMULA,
  earlyTerms,
  type Name,
  startsFromData,
} from "./terms/heligman-pollard-terms.js";

/**
 * The early terms plus u/(1 + ceiling·u), where u = G·H^(x^power). `ninth` names the one of those
 * two that is the parameter K.
 */
function withLogisticTerm(
  parameters: LawParameters<Name>,
  { ceiling = 1, power = 1 },
  ninth?: "ceiling" | "power",
): LawFunction {
  const early = earlyTerms(parameters);
  const { G, H } = parameters;
  const logH = Math.log(H);
  return (age, gradient) => {
    const stretched = age ** power;
    const u = G * Math.exp(logH * stretched);
    const term = u / (1 + ceiling * u);
    const byLogU = term / (1 + ceiling * u);
    gradient[6] = byLogU / G;
    gradient[7] = (byLogU * stretched) / H;
    if (ninth === "ceiling") gradient[8] = -term * term;
    if (ninth === "power") gradient[8] = age > 0 ? byLogU * logH * stretched * Math.log(age) : 0;
    return early(age, gradient) + term;
  };
}

export const heligmanPollard2: Law<Name> = {
  ...heligmanPollard,
  name: "heligman-pollard-2",
  formula: `q(x) = ${EARLY_FORMULA} + G·H^x/(1 + G·H^x)`,
  defines: "probability",
  curve: (parameters) => withLogisticTerm(parameters, {}),
};

export const heligmanPollard3: Law<Name | "K"> = {
  ...heligmanPollard2,
  name: "heligman-pollard-3",
  formula: `q(x) = ${EARLY_FORMULA} + G·H^x/(1 + K·G·H^x)`,
  parameters: { ...BOUNDS, K: [-10, 20] },
  curve: (parameters) => withLogisticTerm(parameters, { ceiling: parameters.K }, "ceiling"),
  starts: (profile, bounds) => startsFromData(profile, bounds).map((start) => ({ ...start, K: 1 })),
};

export const heligmanPollard4: Law<Name | "K"> = {
  ...heligmanPollard3,
  name: "heligman-pollard-4",
  formula: `q(x) = ${EARLY_FORMULA} + G·H^(x^K)/(1 + G·H^(x^K))`,
  parameters: { ...BOUNDS, H: [1.000001, 10], K: [0.3, 3] },
  curve: (parameters) => withLogisticTerm(parameters, { power: parameters.K }, "power"),
};
