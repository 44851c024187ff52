import { checkChoice, hayatError, warning } from "@hayat/diagnostics";
import { hazardOfProbability } from "@hayat/lifetable-core";
import type { ParameterSpec } from "@hayat/optimizer";
import type { Bounds, BoundsByName, Law, LawParameters } from "../law.js";
import type { Integration } from "../summed-hazard.js";
import { LOSS_NAMES, LOSSES, type LossName } from "./losses.js";
import {
  type LawData,
  type Observations,
  readObservations,
  type Selection,
} from "./observations.js";

export interface LawFitOptions<Name extends string = string> extends Selection {
  readonly law: Law<Name>;
  /** Default `poisson` for deaths with exposure, `binomial` for deaths with the number at risk, else `log`. */
  readonly loss?: LossName;
  /** Default `integral`. `midpoint` is the textbook shortcut μ(x + ½), which is poor at age 0. */
  readonly integration?: Integration;
  /** In place of the law's own. Equal bounds fix a parameter. */
  readonly bounds?: Partial<BoundsByName<NoInfer<Name>>>;
  /** In place of the starts that the law takes from the data. */
  readonly start?: LawParameters<NoInfer<Name>>;
  /** Further starts, drawn within the bounds. Default 0. */
  readonly randomStarts?: number;
  readonly seed?: number;
}

/** A fit's options and data, checked. */
export interface Setup {
  readonly names: readonly string[];
  readonly loss: LossName;
  readonly integration: Integration;
  readonly observations: Observations;
  readonly bounds: BoundsByName;
  readonly specs: readonly ParameterSpec[];
  readonly starts: readonly number[][];
}

function withoutZeros(observations: Observations, loss: LossName): Observations {
  const ages = observations.rows.filter(({ qx }) => qx === 0).map(({ age }) => age);
  if (!LOSSES[loss].dividesByObserved || ages.length === 0) return observations;
  const left = warning(
    "caution",
    "zeros-left-out",
    "Nobody died at age {ages}, which the {loss} loss must leave out, so the fit is too high there. With counts, set `loss` to poisson.",
    { age: ages[0], ages, loss },
  );
  return {
    ...observations,
    rows: observations.rows.filter(({ qx }) => qx > 0),
    warnings: [...observations.warnings, left],
  };
}

function chooseLoss(
  data: LawData,
  { counted }: Observations,
  wanted: LossName | undefined,
): LossName {
  const forCounts = "atRisk" in data ? "binomial" : "poisson";
  const loss = checkChoice("loss", wanted ?? (counted ? forCounts : "log"), LOSS_NAMES);
  if (counted || !LOSSES[loss].likelihood) return loss;
  throw hayatError(
    "loss-needs-counts",
    "The {loss} loss needs deaths and exposure, and these data have neither. Set `loss` to log, relative or absolute.",
    { loss, option: "loss" },
  );
}

/** A hazard with its pole nearer than this to the data cannot be integrated well. */
const LEAST_YEARS_LEFT = 0.5;

function ownBounds(law: Law, name: string, { rows }: Observations): Bounds {
  const [lower, upper] = law.parameters[name];
  if (name !== law.limitingAge) return [lower, upper];
  const beyond = Math.max(lower, ...rows.map(({ age, n }) => age + n + LEAST_YEARS_LEFT));
  return [Math.min(beyond, upper), upper];
}

export function setUpFit(data: LawData, options: LawFitOptions): Setup {
  const { law } = options;
  const names = Object.keys(law.parameters);
  for (const name of Object.keys(options.bounds ?? {})) checkChoice("bounds", name, names);
  const all = readObservations(data, options);
  const bounds = Object.fromEntries(
    names.map((name) => [name, options.bounds?.[name] ?? ownBounds(law, name, all)]),
  );
  const loss = chooseLoss(data, all, options.loss);
  const observations = withoutZeros(all, loss);
  const positive = observations.rows.filter(({ qx }) => qx > 0);
  const unknowns = names.filter((name) => bounds[name][0] !== bounds[name][1]).length;
  if (positive.length < Math.max(1, unknowns)) {
    throw hayatError(
      "too-few-ages",
      "The {law} law has {parameters} parameters, but only {intervals} closed intervals with deaths are selected. Widen `ages`, or fit a simpler law.",
      { law: law.name, parameters: unknowns, intervals: positive.length },
    );
  }
  const profile = {
    age: positive.map(({ age, n }) => age + n / 2),
    hazard: positive.map(({ qx, n }) => hazardOfProbability(qx) / n),
    end: Math.max(...observations.rows.map(({ age, n }) => age + n)),
  };
  return {
    names,
    loss,
    integration: checkChoice("integration", options.integration ?? "integral", [
      "integral",
      "midpoint",
    ]),
    observations,
    bounds,
    specs: names.map((name): ParameterSpec => {
      const [lower, upper] = bounds[name];
      return { name, lower, upper, transform: lower > 0 ? "log" : "identity" };
    }),
    starts: (options.start ? [options.start] : law.starts(profile, bounds)).map((start) =>
      names.map((name) => start[name]),
    ),
  };
}
