import { createRandom, createSamplers, DEFAULT_SEED } from "@hayat/numerics";
import { advance, observe } from "./likelihood/state-space.js";
import { type FutureOptions, outlookOf } from "./outlook.js";
import { subtract } from "./regression.js";
import type { ArimaFit } from "./types.js";

export interface ArimaSimulationOptions extends FutureOptions {
  readonly seed?: number;
}

/** A variance below this, where an error's is 1, is rounding. */
const KNOWN = 1e-9;

/** Vectors whose outer products sum to the covariance: Cholesky's columns, less those of entries already known. */
function factorsOf(covariance: Float64Array, size: number): Float64Array[] {
  const rows = Array.from({ length: size }, (_, i) => covariance.slice(i * size, (i + 1) * size));
  const factors: Float64Array[] = [];
  for (const [j, row] of rows.entries()) {
    if (row[j] < KNOWN) continue;
    const factor = row.map((entry) => entry / Math.sqrt(row[j]));
    for (const [i, other] of rows.entries()) subtract(other, factor[i], factor);
    factors.push(factor);
  }
  return factors;
}

/**
 * Prepares many future paths: the function returned gives path 0, 1, 2… in any order, each from
 * its own stream of the seed. They have the distribution that `forecastArima` describes.
 */
export function arimaPaths(
  fit: ArimaFit,
  options: ArimaSimulationOptions,
): (index: number) => number[] {
  const { model, state: expected, covariance, regression } = outlookOf(fit, options);
  const { seed = DEFAULT_SEED } = options;
  const factors = factorsOf(covariance, expected.length);
  return (index) => {
    const error = createSamplers(createRandom(seed, index)).normal(
      0,
      Math.sqrt(fit.sigma2Corrected),
    );
    const state = expected.slice();
    for (const factor of factors) subtract(state, error(), factor);
    const path: number[] = [];
    for (const explained of regression) {
      path.push(explained + observe(model, state));
      advance(model, state);
      subtract(state, error(), model.shock);
    }
    return path;
  };
}

/** One future path, given the series. The same seed gives the same path. */
export function simulateArima(fit: ArimaFit, options: ArimaSimulationOptions): number[] {
  return arimaPaths(fit, options)(0);
}
