// Rough readings of the data, from which the laws take their start values.
import { clamp, fitLine, intervalIndex } from "@hayat/numerics";
import type { Bounds } from "./law.js";

/** The observed mean hazards that are above 0, at the middle of their intervals. */
export interface Profile {
  readonly age: readonly number[];
  readonly hazard: readonly number[];
  /** The age at which the fitted rows end, those without deaths included. */
  readonly end: number;
}

/** The observed hazard at an age: log-linear between the points, level beyond them. */
export function hazardNear({ age, hazard }: Profile, at: number): number {
  const row = intervalIndex(age, at);
  if (row === age.length - 1 || at <= age[0]) return hazard[row];
  return (
    hazard[row] * (hazard[row + 1] / hazard[row]) ** ((at - age[row]) / (age[row + 1] - age[row]))
  );
}

export function lowestHazard({ hazard }: Profile): number {
  return Math.min(...hazard);
}

/** The older points: those from 55 to 95 if there are three, else the later half. */
export function oldAges({ age, hazard }: Profile): Profile {
  const [first, end] = [age.findIndex((x) => x >= 55), age.findLastIndex((x) => x <= 95) + 1];
  const span = first >= 0 && end - first >= 3 ? [first, end] : [(age.length - 1) >> 1];
  return { age: age.slice(...span), hazard: hazard.slice(...span), end };
}

/** The Gompertz curve a·exp(b·x) through the older points. */
export function senescence(profile: Profile): { a: number; b: number } {
  const { age, hazard } = oldAges(profile);
  const { intercept, slope } = fitLine(age, hazard.map(Math.log));
  const b = clamp(slope, 0.02, 0.3);
  const middle = age[age.length >> 1];
  return { a: Math.exp(intercept + (slope - b) * middle), b };
}

/** The curve a·exp(−b·x) through the mean hazards of the first two years. */
export function infantDecline(profile: Profile): { a: number; b: number } {
  const first = hazardNear(profile, 0.5);
  const b = clamp(Math.log(first / hazardNear(profile, 1.5)), 0.3, 5);
  return { a: (first * b) / -Math.expm1(-b), b };
}

/** A guess at the accident hump. `spread` is its standard deviation in years. */
export interface Hump {
  readonly age: number;
  readonly spread: number;
  readonly height: number;
  /** The Gompertz curve a·exp(b·x) that goes with it. */
  readonly a: number;
  readonly b: number;
}

/**
 * Humps of the given [age, spread], each as high as the data stand above the senescent curve there.
 * Which of them a table has cannot be told before fitting. Those beyond the bounds are left out.
 */
export function humps(
  profile: Profile,
  [lower, upper]: Bounds,
  shapes: readonly (readonly [number, number])[],
): Hump[] {
  const { a, b } = senescence(profile);
  const within = shapes.filter(([age]) => age >= lower && age <= upper);
  const middle = (lower + upper) / 2;
  return (within.length > 0 ? within : [[middle, middle / 3]]).map(([age, spread]) => {
    const observed = hazardNear(profile, age + 0.5);
    if (age > 90 && spread < 15) {
      // Bounds this wide let the hump take over old age, and leave middle age to the Gompertz term.
      const slope = 0.7 * b;
      return {
        age,
        spread,
        height: observed,
        a: hazardNear(profile, 45) * Math.exp(-45 * slope),
        b: slope,
      };
    }
    const excess = observed - a * Math.exp(b * (age + 0.5));
    return { age, spread, height: Math.max(excess, (age > 50 ? 0.05 : 0.25) * observed), a, b };
  });
}
