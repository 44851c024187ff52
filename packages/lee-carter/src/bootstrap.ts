import { attempt, checkChoice, hayatError, isHayatError } from "@hayat/diagnostics";
import type { Grid, MortalitySurface } from "@hayat/lifetable-core";
import { createRandom, createSamplers, DEFAULT_SEED, type Random } from "@hayat/numerics";
import {
  fittedRates,
  type MortalityFit,
  type MortalityModel,
  type MortalityParameters,
} from "./model.js";
import { fitLiLee } from "./svd/li-lee.js";

export type BootstrapType = "semiparametric" | "residual";

export interface ReplicateOptions {
  /** The one that made the fit. */
  readonly model: MortalityModel;
  /** From 0. A replicate depends on nothing but this and the seed. */
  readonly index: number;
  readonly seed?: number;
  /** Poisson deaths about those observed (default, given counts), or resampled residuals about those fitted. */
  readonly type?: BootstrapType;
}

function withDeaths(surface: MortalitySurface, deaths: Grid, exposure: Grid): MortalitySurface {
  const mx = deaths.map((row, t) =>
    row.map((count, x) =>
      surface.mx[t][x] === null ? null : (count ?? 0) / (exposure[t][x] ?? 1),
    ),
  );
  return { ...surface, mx, counts: { deaths, exposure } };
}

function redrawn(surface: MortalitySurface, random: Random): MortalitySurface {
  const { counts } = surface;
  if (!counts)
    throw hayatError(
      "needs-counts",
      "The semiparametric bootstrap needs deaths and exposure. Give them, or set `bootstrapType` to residual.",
    );
  const { poisson } = createSamplers(random);
  return withDeaths(
    surface,
    counts.deaths.map((row) => row.map((count) => count && poisson(count)())),
    counts.exposure,
  );
}

/** Residuals are taken where their variance is even: on the square root of deaths, or else on log rates. */
function resampled(fit: MortalityFit, random: Random): MortalitySurface {
  const { surface } = fit;
  const { counts } = surface;
  const evened = (grid: Grid): Grid =>
    grid.map((row, t) =>
      row.map((rate, x) =>
        rate === null
          ? null
          : counts
            ? Math.sqrt(rate * (counts.exposure[t][x] ?? 0))
            : rate > 0
              ? Math.log(rate)
              : null,
      ),
    );
  const [observed, fitted] = [evened(surface.mx), evened(fittedRates(fit).mx)];
  const residuals = observed.flatMap((row, t) =>
    row.flatMap((value, x) =>
      value === null || fitted[t][x] === null ? [] : [value - (fitted[t][x] ?? 0)],
    ),
  );
  const values = fitted.map((row) =>
    row.map((value) =>
      value === null ? null : value + residuals[Math.floor(random() * residuals.length)],
    ),
  );
  const back = values.map((row) =>
    row.map((value) =>
      value === null ? null : counts ? Math.max(0, value) ** 2 : Math.exp(value),
    ),
  );
  return counts ? withDeaths(surface, back, counts.exposure) : { ...surface, mx: back };
}

function anotherSample(
  fit: MortalityFit,
  type: BootstrapType | undefined,
  random: Random,
): MortalitySurface {
  const usual = fit.surface.counts ? "semiparametric" : "residual";
  return checkChoice("bootstrapType", type ?? usual, ["semiparametric", "residual"]) === "residual"
    ? resampled(fit, random)
    : redrawn(fit.surface, random);
}

function parametersOf({ alpha, beta, kappa, cohort, blend }: MortalityFit): MortalityParameters {
  return { alpha, beta, kappa, cohort, blend };
}

/** The parameters of one refit to resampled data. Null if that refit fails. */
export function bootstrapReplicate(
  fit: MortalityFit,
  { model, index, seed = DEFAULT_SEED, type }: ReplicateOptions,
): MortalityParameters | null {
  const surface = anotherSample(fit, type, createRandom(seed, index));
  const refit = attempt(() => model.fit(surface, fit));
  return isHayatError(refit) || refit.convergence?.converged === false ? null : parametersOf(refit);
}

/** The same for all the fits of `fitLiLee`, which are resampled and fitted again together. */
export function liLeeReplicate(
  fits: readonly MortalityFit[],
  { index, seed = DEFAULT_SEED, type }: Omit<ReplicateOptions, "model">,
): MortalityParameters[] | null {
  const random = createRandom(seed, index);
  const surfaces = fits.map((fit) => anotherSample(fit, type, random));
  const refits = attempt(() => fitLiLee(surfaces));
  return isHayatError(refits) ? null : refits.map(parametersOf);
}
