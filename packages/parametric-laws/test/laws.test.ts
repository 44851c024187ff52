import { singleAges } from "@hayat/lifetable-core";
import { integrate } from "@hayat/numerics";
import { describe, expect, it } from "vitest";
import { errorOf, expectNear } from "../../../tooling/test/helpers.js";
import {
  ALL_LAWS,
  evaluateLaw,
  fitLaw,
  gompertz,
  gompertzMakeham,
  quadratic,
} from "../src/index.js";

const OLD = { a: 3e-5, b: 0.1 };
const HP = { A: 0.001, B: 0.02, C: 0.12, D: 0.001, E: 9, F: 21, G: 5e-5, H: 1.1 };
const CARRIERE = { w1: 0.02, m1: 0.4, s1: 1.2, w2: 0.015, m2: 22, s2: 6, m3: 80, s3: 10 };
const MODIFIED = { G: 4e-5, H: 1.095, R: 3e-5, a: 0.085 };
const PARAMETERS = {
  beard: { ...OLD, k: 0.8 },
  "beard-makeham": { ...OLD, k: 0.8, c: 0.001 },
  "carriere-1": CARRIERE,
  "carriere-2": CARRIERE,
  "gamma-gompertz": { ...OLD, s2: 0.12 },
  "gamma-gompertz-makeham": { ...OLD, s2: 0.12, c: 0.001 },
  "gm-2-3": { a0: 0.002, a1: 0.001, b0: -3.5, b1: 5, b2: -0.5 },
  gompertz: OLD,
  "heligman-pollard": HP,
  "heligman-pollard-2": HP,
  "heligman-pollard-3": { ...HP, K: 1.5 },
  "heligman-pollard-4": { ...HP, H: 1.06, K: 1.1 },
  "heligman-pollard-old-age": { G: 5e-5, H: 1.1 },
  "inverse-gompertz": { m: 65, s: 18 },
  "inverse-weibull": { m: 65, s: 25 },
  kannisto: OLD,
  "kannisto-makeham": { ...OLD, c: 0.001 },
  kostaki: { A: 0.001, B: 0.02, C: 0.12, D: 0.001, E1: 20, E2: 4, F: 21.5, G: 5e-5, H: 1.1 },
  makeham: { ...OLD, c: 0.001 },
  martinelle: { ...OLD, c: 0.001, d: 1e-4, k: 5e-6 },
  "modified-hp-gompertz": MODIFIED,
  "modified-hp-makeham": { ...MODIFIED, A: 0 },
  opperman: { a: 0.01, b: -0.003, c: 0.0005 },
  perks: { ...OLD, c: 0.001, d: 3e-5 },
  quadratic: { a: 0.05, b: -0.002, c: 3e-5 },
  "rogers-planck": {
    a0: 2e-4,
    a1: 0.01,
    b1: 1.5,
    a2: 0.002,
    b2: 0.12,
    c: 0.4,
    u: 19,
    a3: 5e-5,
    b3: 0.09,
  },
  siler: { a1: 0.05, b1: 1.8, c: 5e-4, a2: 3e-5, b2: 0.1 },
  "strehler-mildvan": { k: 1, v: 10, b: 0.0095 },
  thiele: { a1: 0.03, b1: 1.5, a2: 0.001, b2: 0.03, c: 23, a3: 5e-5, b3: 0.095 },
  "van-der-maen": { a: 0.01, b: -0.002, c: 2e-5, i: 5, n: 115 },
  "van-der-maen-2": { a: -0.02, b: -0.0005, i: 5, n: 110 },
  weibull: { shape: 8, scale: 85 },
  wittstein: { a: 1.4, b: 12, m: 105, n: 0.68 },
};
const LAWS = [...ALL_LAWS, gompertzMakeham(2, 3)];

/** Reads a printed formula as arithmetic. Returns what its left side is, and its value at age x. */
function printed({ formula }, parameters, x) {
  const [left, right] = formula.replace(/, with .*/, "").split(" = ");
  const source = right
    .replaceAll("·", "*")
    .replaceAll("²", "**2")
    .replaceAll("^", "**")
    .replaceAll("½", "0.5")
    .replaceAll("√x", "(x**0.5)")
    .replaceAll("(−", "(0−")
    .replaceAll("−", "-");
  const { E1, E2, F } = parameters;
  const scope = {
    E: x > F ? E2 : E1,
    t: (x - 70) / 50,
    exp: Math.exp,
    ln: Math.log,
    x,
    ...parameters,
  };
  return {
    left,
    value: new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope)),
  };
}

describe.each(LAWS)("$name", (law) => {
  const parameters = PARAMETERS[law.name];
  const names = Object.keys(law.parameters);
  const evaluated = evaluateLaw(law, parameters);

  it("gives what its printed formula gives, in true ages", () => {
    for (const x of [1, 7, 30, 85]) {
      const { left, value } = printed(law, parameters, x);
      const q = evaluated.probabilityOfDying(x);
      expectNear(
        {
          "μ(x)": evaluated.hazard(x),
          "q(x)": q,
          "q(x)/(1 − q(x))": q / (1 - q),
          "S(x)": evaluated.survival(0, x),
        }[left],
        value,
        1e-10,
      );
    }
  });

  it("has the gradient of its curve", () => {
    const gradient = new Float64Array(names.length);
    const valueAt = (change, age) =>
      law.curve({ ...parameters, ...change })(age, new Float64Array(names.length));
    for (const age of [1, 19, 24, 88]) {
      const value = law.curve(parameters)(age, gradient);
      names.forEach((name, j) => {
        const step = 1e-6 * (Math.abs(parameters[name]) || 1);
        const slope =
          (valueAt({ [name]: parameters[name] + step }, age) -
            valueAt({ [name]: parameters[name] - step }, age)) /
          (2 * step);
        expectNear(gradient[j], slope, 1e-6, (1e-14 * value) / step);
      });
    }
  });

  it("has a survival that is the integral of its hazard", () => {
    for (const [from, to] of [
      [0.2, 1],
      [2, 3],
      [63.25, 63.75],
    ])
      expectNear(
        evaluated.cumulativeHazard(from, to - from),
        integrate(evaluated.hazard, from, to),
        1e-8,
        1e-15,
      );
  });

  it.each([1, 5])(
    "is recovered from its own probabilities in steps of %i, with no start given",
    (width) => {
      const [from, to] = {
        childhood: [0, 30],
        adulthood: [40, 95],
        "old-age": [40, 100],
        "whole-life": [0, 90],
      }[law.span];
      const age = singleAges(from, to).filter((x) => x % width === 0 || x === 1);
      const qx = age.map((x, row) =>
        evaluated.probabilityOfDying(x, (age[row + 1] ?? x + width) - x),
      );
      expectNear(fitLaw({ age, qx }, { law }).fitted, qx, 1e-6);
    },
  );
});

it("refuses an age at which a law's hazard is negative", () => {
  expect(
    errorOf(() => evaluateLaw(quadratic, { a: -1, b: 0, c: 0.001 }).survival(10, 5)),
  ).toMatchObject({ code: "law-undefined", where: { age: 10 } });
});

it("refuses a missing parameter", () =>
  expect(errorOf(() => evaluateLaw(gompertz, { a: 1 })).where.option).toBe("b"));
