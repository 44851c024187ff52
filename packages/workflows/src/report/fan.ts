import type { ChartBand } from "@hayat/charts";
import { normalQuantile } from "@hayat/numerics";
import { intervalName, type Voice } from "./voice.js";

const INNER_LEVELS = [80, 50];

export interface Limits {
  readonly level: number;
  readonly mean: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** A result's own interval, and narrower ones scaled from it as if each half were normal. */
export function fanBands(
  x: readonly number[],
  { level, mean, lower, upper }: Limits,
  voice: Voice,
): ChartBand[] {
  const z = (percent: number): number => normalQuantile(0.5 + percent / 200);
  const inner = INNER_LEVELS.filter((percent) => percent < level).map((percent): ChartBand => {
    const share = z(percent) / z(level);
    const scaled = (limits: readonly number[]): number[] =>
      limits.map((limit, step) => mean[step] + share * (limit - mean[step]));
    return { name: intervalName(percent, voice), x, lower: scaled(lower), upper: scaled(upper) };
  });
  return [{ name: intervalName(level, voice), x, lower, upper }, ...inner];
}
