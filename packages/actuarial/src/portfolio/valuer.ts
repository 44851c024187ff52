// One valuer serves all the lives that have had the same birthday, by the quickest exact way that a stream allows.
import {
  type Basis,
  expectedValue,
  type ResolvedBasis,
  resolveBasis,
  STATUS_WEIGHTS,
} from "../core/basis.js";
import type { FullStream } from "../core/contract.js";
import { type Stake, stakesOf } from "../core/stakes.js";
import { valuesByYear } from "../reserves.js";
import { holdsAt, type Summed, shifted, summed } from "./sums.js";

/** The parts of a year by which a policy's first and second life are older than its valuer's. */
export type Parts = readonly [number, number];

/** The value of a stream at the start, or of what is left after `elapsed` whole years with every life still alive. */
export type Valuer = (stream: FullStream, parts: Parts, elapsed: number) => number;

/** A stream's stakes do not depend on the lives, so all valuers with one interest share them. */
export type StakeStore = (
  stream: FullStream,
  basis: Basis,
  resolved: ResolvedBasis,
) => readonly Stake[];

/** Where benefits outgrow the discount by more than this, differences of sums would cancel. */
const FASTEST_RISE = 0.05;
const MOST_STAKES_KEPT = 1_000_000;

export function stakeStore(): StakeStore {
  const known = new Map<Basis["interest"], Map<FullStream, { horizon: number; stakes: Stake[] }>>();
  let kept = 0;
  return (stream, { interest }, resolved) => {
    const found = known.get(interest)?.get(stream);
    if (found && found.horizon >= resolved.horizon) return found.stakes;
    if (kept > MOST_STAKES_KEPT) {
      known.clear();
      kept = 0;
    }
    const stakes = stakesOf(stream, resolved);
    known.set(
      interest,
      (known.get(interest) ?? new Map()).set(stream, { horizon: resolved.horizon, stakes }),
    );
    kept += stakes.length;
    return stakes;
  };
}

export function olderBasis(
  basis: Basis,
  resolved: ResolvedBasis,
  [first, other]: Parts,
): ResolvedBasis {
  if (first === 0 && other === 0) return resolved;
  const { age, second } = basis;
  return resolveBasis({
    ...basis,
    age: age + first,
    second: second && { ...second, age: second.age + other },
  });
}

/** Payment by payment. */
function valueOfStakes(
  stakes: readonly Stake[],
  { status }: FullStream,
  { lives, horizon }: ResolvedBasis,
  parts: Parts,
  elapsed: number,
): number {
  const [first, second = first] = lives;
  const [ofFirst, ofSecond, ofBoth] = STATUS_WEIGHTS[status];
  const [start, otherStart] = [
    first.survival(parts[0] + elapsed),
    second.survival(parts[1] + elapsed),
  ];
  let total = 0;
  for (let i = 0; i < stakes.length && stakes[i].time < horizon; i++) {
    if (stakes[i].year < elapsed) continue;
    const time = Math.max(elapsed, stakes[i].time);
    const p = first.survival(parts[0] + time) / start;
    const q = status === "single" ? 0 : second.survival(parts[1] + time) / otherStart;
    total += stakes[i].value * (ofFirst * p + ofSecond * q + ofBoth * p * q);
  }
  return total;
}

export function valuer(basis: Basis, resolved: ResolvedBasis, store: StakeStore): Valuer {
  const { discount, horizon, lives, woolhouse } = resolved;
  const fastestGrowth = Math.expm1(
    Math.min(discount.force(0), discount.force(horizon)) + FASTEST_RISE,
  );
  const atStart = summed(resolved);
  const knots = new Map<number, Summed>([[0, atStart]]);
  const atKnot = (shift: number): Summed => {
    let sums = knots.get(shift);
    if (!sums) {
      sums = summed(shifted(resolved, shift));
      knots.set(shift, sums);
    }
    return sums;
  };
  const isSummable = (
    { defer, term, guarantee, growth, status }: FullStream,
    elapsed: number,
  ): boolean =>
    Number.isInteger(defer) &&
    Number.isInteger(term ?? 0) &&
    Number.isInteger(guarantee) &&
    growth < fastestGrowth &&
    (guarantee === 0 || defer + guarantee <= horizon) &&
    (elapsed === 0 || status === "single" || status === "joint");
  // Under uniform deaths lx is straight between birthdays. So the value times lx is straight between
  // the ages at which a payment falls on a birthday, and those few ages give all the others exactly.
  const isStraight = lives.length === 1 && lives[0].fractional === "udd";
  const betweenKnots = (
    stream: FullStream,
    frequency: number,
    part: number,
    elapsed: number,
  ): number => {
    const period = Math.floor(part * frequency);
    const earlier = atKnot(period / frequency)(stream, elapsed);
    const later = atKnot((period + 1) / frequency)(stream, elapsed);
    return (
      (earlier + (part * frequency - period) * (later - earlier)) /
      lives[0].survival(part + elapsed)
    );
  };
  const discounted = (stream: FullStream, parts: Parts, elapsed: number): number | null => {
    const { frequency } = stream;
    const summable = isSummable(stream, elapsed);
    if (summable && parts[0] === 0 && parts[1] === 0)
      return atStart(stream, elapsed) / (elapsed === 0 ? 1 : holdsAt(resolved, stream, elapsed));
    // An integral's panels follow the birthdays, and Woolhouse's third term needs the force of mortality.
    if (frequency === "continuous" || woolhouse === 3) return null;
    if (summable && isStraight) return betweenKnots(stream, frequency, parts[0], elapsed);
    return valueOfStakes(store(stream, basis, resolved), stream, resolved, parts, elapsed);
  };
  return (stream, parts, elapsed) => {
    const value = discounted(stream, parts, elapsed);
    if (value !== null) return elapsed === 0 ? value : value / discount.factor(elapsed);
    const own = olderBasis(basis, resolved, parts);
    return elapsed === 0 ? expectedValue([stream], own) : valuesByYear([stream], own, [elapsed])[0];
  };
}
