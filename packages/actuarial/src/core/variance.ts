import { checkFiniteValue, type ResolvedBasis, STATUS_WEIGHTS } from "./basis.js";
import type { FullStream } from "./contract.js";
import { stakesOf } from "./stakes.js";

/**
 * Two stakes are both won if each life lasts until the later time that concerns it. So one pass in
 * order of time gives the second moment.
 */
function varianceOfStakes(streams: readonly FullStream[], basis: ResolvedBasis): number {
  const stakes = streams
    .flatMap((stream) =>
      stakesOf(stream, basis).map(({ time, value }) => ({ time, value, status: stream.status })),
    )
    .sort((a, b) => a.time - b.time);
  // The mean of the earlier stakes, given that the first life, the second or both are still alive.
  const earlier = [0, 0, 0];
  let [mean, square] = [0, 0];
  for (const { time, value, status } of stakes) {
    const [first, second = 0] = basis.lives.map(({ survival }) => survival(time));
    const alive = [first, second, first * second];
    for (const [who, weight] of STATUS_WEIGHTS[status].entries()) {
      const won = weight * value;
      mean += won * alive[who];
      square += won * alive[who] * (2 * earlier[who] + won);
      earlier[0] += who === 0 ? won : won * second;
      earlier[1] += who === 1 ? won : won * first;
      earlier[2] += won;
    }
  }
  return square - mean ** 2;
}

/** The variance of the present value. Woolhouse's formula has no distribution, so each payment is taken by itself. */
export function varianceOf(streams: readonly FullStream[], basis: ResolvedBasis): number {
  const withPanels = (panels: number): number =>
    varianceOfStakes(streams, { ...basis, woolhouse: 0, panels });
  // The double integral has a kink on its diagonal, whose error falls with the square of the panel.
  const variance = streams.some(({ frequency }) => frequency === "continuous")
    ? (4 * withPanels(4) - withPanels(2)) / 3
    : withPanels(1);
  return Math.max(0, checkFiniteValue(variance));
}
