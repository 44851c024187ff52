import { gaussLegendre, type QuadratureRule } from "@hayat/numerics";
import type { Law, LawFunction, LawParameters } from "./law.js";

/** `integral` sums the hazard over an interval; `midpoint` takes its value at the middle of each year. */
export type Integration = "integral" | "midpoint";

/** The hazard summed from one age to another within the same year of age, with its gradient. */
export type SummedHazard = (from: number, to: number, gradient: Float64Array) => number;

/** Nodes crowded towards 0 by the substitution t = u⁴, for hazards that fall steeply after birth. */
function crowded({ nodes, weights }: QuadratureRule): QuadratureRule {
  return {
    nodes: nodes.map((u) => u ** 4),
    weights: weights.map((weight, i) => 4 * nodes[i] ** 3 * weight),
  };
}

const FIRST_YEAR = /* @__PURE__ */ crowded(/* @__PURE__ */ gaussLegendre(20));
const CHILDHOOD = /* @__PURE__ */ gaussLegendre(8);
const LATER = /* @__PURE__ */ gaussLegendre(3);

function byQuadrature(curve: LawFunction, size: number): SummedHazard {
  const slopes = new Float64Array(size);
  return (from, to, gradient) => {
    const { nodes, weights } = from < 1 ? FIRST_YEAR : from < 5 ? CHILDHOOD : LATER;
    let total = 0;
    for (let j = 0; j < size; j++) gradient[j] = 0;
    for (let node = 0; node < nodes.length; node++) {
      const weight = weights[node] * (to - from);
      total += weight * curve(from + nodes[node] * (to - from), slopes);
      for (let j = 0; j < size; j++) gradient[j] += weight * slopes[j];
    }
    return total;
  };
}

function byDifference(curve: LawFunction, size: number): SummedHazard {
  const slopes = new Float64Array(size);
  return (from, to, gradient) => {
    const total = curve(to, gradient);
    if (from === 0) return total;
    const before = curve(from, slopes);
    for (let j = 0; j < size; j++) gradient[j] -= slopes[j];
    return total - before;
  };
}

function scale(gradient: Float64Array, factor: number): void {
  for (let j = 0; j < gradient.length; j++) gradient[j] *= factor;
}

/** The half-width, as a share of the interval, over which a cumulative hazard is differenced. */
const SLIVER = 1e-4;

function atMidpoint(law: Law, curve: LawFunction, size: number): SummedHazard {
  if (law.defines === "hazard") {
    return (from, to, gradient) => {
      const hazard = curve((from + to) / 2, gradient);
      scale(gradient, to - from);
      return hazard * (to - from);
    };
  }
  const difference = byDifference(curve, size);
  return (from, to, gradient) => {
    const [middle, half] = [(from + to) / 2, SLIVER * (to - from)];
    const sliver = difference(middle - half, middle + half, gradient);
    scale(gradient, 0.5 / SLIVER);
    return (sliver * 0.5) / SLIVER;
  };
}

/** A law for whole years of age has a constant hazard within each. */
function withinYear(curve: LawFunction, odds: boolean): SummedHazard {
  return (from, to, gradient) => {
    const value = curve(Math.floor(from), gradient);
    scale(gradient, (to - from) / (odds ? 1 + value : 1 - value));
    return (to - from) * (odds ? Math.log1p(value) : -Math.log1p(-Math.min(1, value)));
  };
}

export function summedHazard(
  law: Law,
  parameters: LawParameters,
  integration: Integration,
): SummedHazard {
  const curve = law.curve(parameters);
  if (law.defines === "odds" || law.defines === "probability")
    return withinYear(curve, law.defines === "odds");
  const size = Object.keys(law.parameters).length;
  if (integration === "midpoint") return atMidpoint(law, curve, size);
  return law.defines === "hazard" ? byQuadrature(curve, size) : byDifference(curve, size);
}

/** Where the piece that starts at `age` ends: at the next whole age, or at `end`. */
export function pieceEnd(age: number, end: number): number {
  return Math.min(end, Math.floor(age) + 1);
}
