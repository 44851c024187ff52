import type { Law } from "../law.js";
import type { Profile } from "../profile.js";
import { quadratic, TABEAU } from "./quadratic.js";

/** i/(n − x), with its derivatives at `place` and the place after. Nobody outlives the age n. */
function pole(age: number, i: number, n: number, gradient: Float64Array, place: number): number {
  if (age >= n) return Infinity;
  gradient[place] = 1 / (n - age);
  gradient[place + 1] = -i / (n - age) ** 2;
  return i / (n - age);
}

function poleStart({ age, hazard }: Profile): { i: number; n: number } {
  return { i: 5 * hazard[hazard.length - 1], n: age[age.length - 1] + 15 };
}

const { a, b, c } = quadratic.parameters;
const POLE_BOUNDS = { i: [0, 1e4], n: [20, 160] } as const;

export const vanDerMaen: Law<"a" | "b" | "c" | "i" | "n"> = {
  name: "van-der-maen",
  formula: "μ(x) = a + b·x + c·x² + i/(n − x)",
  citation: `Van der Maen (1943), as listed by ${TABEAU}`,
  defines: "hazard",
  span: "adulthood",
  parameters: { a, b, c, ...POLE_BOUNDS },
  limitingAge: "n",
  curve(parameters) {
    const parabola = quadratic.curve(parameters);
    return (age, gradient) =>
      parabola(age, gradient) + pole(age, parameters.i, parameters.n, gradient, 3);
  },
  starts: (profile, bounds) =>
    quadratic.starts(profile, bounds).map((start) => ({ ...start, ...poleStart(profile) })),
};

export const vanDerMaen2: Law<"a" | "b" | "i" | "n"> = {
  ...vanDerMaen,
  name: "van-der-maen-2",
  formula: "μ(x) = a + b·x + i/(n − x)",
  parameters: { a, b, ...POLE_BOUNDS },
  limitingAge: "n",
  curve: (parameters) => (age, gradient) => {
    gradient[0] = 1;
    gradient[1] = age;
    return parameters.a + parameters.b * age + pole(age, parameters.i, parameters.n, gradient, 2);
  },
  starts: (profile) => [{ a: 0, b: 0, ...poleStart(profile) }],
};
