import type { Law } from "../law.js";

export const wittstein: Law<"a" | "b" | "m" | "n"> = {
  name: "wittstein",
  formula: "q(x) = a^(−(b·x)^n)/b + a^(−(m − x)^n)",
  citation: "Wittstein (1883), Journal of the Institute of Actuaries 24, 153-173",
  defines: "probability",
  span: "whole-life",
  parameters: { a: [1.001, 100], b: [1.001, 1e4], m: [60, 300], n: [0.05, 3] },
  limitingAge: "m",
  curve:
    ({ a, b, m, n }) =>
    (age, gradient) => {
      if (age >= m) return 1;
      const logA = Math.log(a);
      const [early, late] = [(b * age) ** n, (m - age) ** n];
      const [young, old] = [Math.exp(-logA * early) / b, Math.exp(-logA * late)];
      gradient[0] = -(young * early + old * late) / a;
      gradient[1] = (-young * (1 + logA * n * early)) / b;
      gradient[2] = (-old * logA * n * late) / (m - age);
      gradient[3] =
        -logA *
        ((age > 0 ? young * early * Math.log(b * age) : 0) + old * late * Math.log(m - age));
      return young + old;
    },
  starts({ age, hazard }) {
    const m = Math.max(100, age[age.length - 1] + 5);
    const b = age[0] < 1 ? Math.max(2, 1 / hazard[0]) : 50;
    return [
      { a: 1.4, b, m, n: 0.7 },
      { a: 1.1, b, m: m + 10, n: 1 },
    ];
  },
};
