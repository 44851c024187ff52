import type { BoundsByName, Law, LawFunction, LawParameters } from "./law.js";
import type { Profile } from "./profile.js";

export interface LawDefinition<Name extends string> {
  readonly name: string;
  readonly formula?: string;
  readonly citation?: string;
  /** What `value` gives. Default `hazard`. */
  readonly defines?: "hazard" | "probability" | "odds";
  /** Each parameter's bounds. */
  readonly parameters: BoundsByName<Name>;
  readonly value: (age: number, parameters: LawParameters<Name>) => number;
  readonly start: LawParameters<Name> | ((profile: Profile) => LawParameters<Name>);
}

const RELATIVE_STEP = 1e-6;

/**
 * A law of your own from its formula alone; the gradient is found numerically. To supply a gradient,
 * write a {@link Law} directly.
 *
 * @example
 * const power = defineLaw({
 *   name: "power",
 *   parameters: { a: [1e-6, 1], b: [1, 20] },
 *   value: (age, { a, b }) => a * (age / 70) ** b,
 *   start: { a: 0.02, b: 6 },
 * });
 */
export function defineLaw<Name extends string>(definition: LawDefinition<Name>): Law<Name> {
  const {
    name,
    formula = name,
    citation = "",
    defines = "hazard",
    parameters,
    value,
    start,
  } = definition;
  const names = Object.keys(parameters) as Name[];
  return {
    name,
    formula,
    citation,
    defines,
    span: "whole-life",
    parameters,
    curve(at: LawParameters<Name>): LawFunction {
      const brackets = names.map((moved) => {
        const [lower, upper] = parameters[moved];
        const natural = lower > 0 ? 0 : Math.min(1, upper - lower) * 1e-4;
        const step = RELATIVE_STEP * Math.max(Math.abs(at[moved]), natural);
        const below = at[moved] === lower ? lower : at[moved] - step;
        const above = at[moved] === upper ? upper : at[moved] + step;
        return {
          below: { ...at, [moved]: below },
          above: { ...at, [moved]: above },
          width: above - below,
        };
      });
      return (age, gradient) => {
        brackets.forEach(({ below, above, width }, j) => {
          gradient[j] = width > 0 ? (value(age, above) - value(age, below)) / width : 0;
        });
        return value(age, at);
      };
    },
    starts: (profile: Profile) => [typeof start === "function" ? start(profile) : start],
  };
}
