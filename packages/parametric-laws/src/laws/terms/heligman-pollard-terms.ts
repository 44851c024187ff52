// The terms for childhood and the accident hump, which all forms of Heligman and Pollard's law share.
import { clamp } from "@hayat/numerics";
import type { BoundsByName, LawFunction, LawParameters } from "../../law.js";
import { hazardNear, humps, type Profile, senescence } from "../../profile.js";

export type EarlyName = "A" | "B" | "C" | "D" | "E" | "F";
export type Name = EarlyName | "G" | "H";

export const HELIGMAN_POLLARD =
  "Heligman and Pollard (1980), Journal of the Institute of Actuaries 107, 49-80";
export const EARLY_FORMULA = "A^((x + B)^C) + D·exp(−E·ln(x/F)²)";

/** Beyond age 45 the hump would no longer be one of accidents and childbirth. */
// biome-ignore format: one line for each term
export const BOUNDS: BoundsByName<Name> = {
  A: [1e-8, 0.9], B: [1e-8, 5], C: [0.001, 1],
  D: [1e-8, 1], E: [0.05, 200], F: [10, 45],
  G: [1e-10, 0.1], H: [1.001, 1.3],
};

const LOG_AGES = /* @__PURE__ */ Float64Array.from({ length: 128 }, (_, age) => Math.log(age));

/** Logarithms and exponentials are most of a fit's time, and this one is the same at every step. */
function logAge(age: number): number {
  return (age & 127) === age ? LOG_AGES[age & 127] : Math.log(age);
}

/**
 * Writes the first six places of the gradient. The hump, which is 0 at birth, may fall with another
 * `laterE` than it rises; the derivative for whichever applies goes in E's place.
 */
export function earlyTerms(
  { A, B, C, D, E, F }: LawParameters<EarlyName>,
  laterE: number = E,
): LawFunction {
  const logA = Math.log(A);
  const logF = Math.log(F);
  const [perA, CPerB, twiceDPerF] = [1 / A, C / B, (2 * D) / F];
  return (age, gradient) => {
    const logOfAge = logAge(age);
    const u = B / (age + B);
    // ln(x + B) = ln x − ln(1 − u), whose series is exact to rounding at most ages.
    const logShifted =
      u < 0.005
        ? logOfAge + u * (1 + u * (1 / 2 + u * (1 / 3 + u * (1 / 4 + u * (1 / 5 + u * (1 / 6))))))
        : Math.log(age + B);
    const distance = age > 0 ? logOfAge - logF : 0;
    const sharpness = distance > 0 ? laterE : E;
    const hump = age > 0 ? Math.exp(-sharpness * distance * distance) : 0;
    const power = Math.exp(C * logShifted);
    const child = Math.exp(logA * power);
    gradient[0] = child * power * perA;
    gradient[1] = child * logA * power * u * CPerB;
    gradient[2] = child * logA * power * logShifted;
    gradient[3] = hump;
    gradient[4] = -D * hump * distance * distance;
    gradient[5] = hump * sharpness * distance * twiceDPerF;
    return child + D * hump;
  };
}

/** G·H^x, with its derivatives written at `place` and the place after. */
export function senescentTerm({ G, H }: LawParameters<"G" | "H">, place: number): LawFunction {
  const logH = Math.log(H);
  // Ages mostly come one after another, and a product is far quicker than an exponential.
  const last = Float64Array.of(Number.NaN, 0);
  return (age, gradient) => {
    const growth = age === last[0] + 1 ? last[1] * H : Math.exp(logH * age);
    last[0] = age;
    last[1] = growth;
    gradient[place] = growth;
    gradient[place + 1] = (G * growth * age) / H;
    return G * growth;
  };
}

export function senescentStart(profile: Profile): LawParameters<"G" | "H"> {
  return asSenescentTerm(senescence(profile));
}

function asSenescentTerm({ a, b }: LawParameters<"a" | "b">): LawParameters<"G" | "H"> {
  return { G: a * Math.exp(b / 2), H: Math.exp(b) };
}

// biome-ignore format: pairs of age and spread
const HUMPS = [[20, 3], [27, 9], [44, 9], [65, 10], [70, 28], [95, 90], [99, 11]] as const;

export function startsFromData(profile: Profile, bounds: BoundsByName<"F">): LawParameters<Name>[] {
  // With B small, the first term is A at age 1, A^(B^C) at birth and A^(5^C) at age 5.
  const [atBirth, atOne, atFive] = [0.5, 1.5, 5.5].map((age) =>
    Math.log(Math.min(0.8, hazardNear(profile, age))),
  );
  const C = clamp(Math.log(atFive / atOne) / Math.log(5), 0.08, 0.4);
  const child = { A: Math.exp(atOne), B: clamp((atBirth / atOne) ** (1 / C), 1e-4, 1), C };
  return humps(profile, bounds.F, HUMPS).map(({ age, spread, height, a, b }) => ({
    ...child,
    D: height,
    E: (age / spread) ** 2 / 2,
    F: age,
    ...asSenescentTerm({ a, b }),
  }));
}
