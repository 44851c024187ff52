// One valuer serves all the lives that have had the same birthday, by the quickest exact way that a stream allows.
import { type Basis, expectedValue, type ResolvedBasis, resolveBasis } from "../core/basis.js";
import type { FullStream } from "../core/contract.js";
import { valuesByYear } from "../reserves.js";
import { type Parts, paymentValuer, type StakeStore } from "./payments.js";
import { holdsAt, type Summed, shifted, summed } from "./sums.js";

/** The value of a stream at the start, or of what is left after `elapsed` whole years with every life still alive. */
export type Valuer = (stream: FullStream, parts: Parts, elapsed: number) => number;

/** Where benefits outgrow the discount by more than this, differences of sums would cancel. */
const FASTEST_RISE = 0.05;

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

export function valuer(basis: Basis, resolved: ResolvedBasis, store: StakeStore): Valuer {
  const { discount, horizon, lives, woolhouse } = resolved;
  const fastestGrowth = Math.expm1(
    Math.min(discount.force(0), discount.force(horizon)) + FASTEST_RISE,
  );
  const byPayment = paymentValuer(resolved);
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
    return byPayment(store(stream, basis, resolved), stream, parts, elapsed);
  };
  return (stream, parts, elapsed) => {
    const value = discounted(stream, parts, elapsed);
    if (value !== null) return elapsed === 0 ? value : value / discount.factor(elapsed);
    const own = olderBasis(basis, resolved, parts);
    return elapsed === 0 ? expectedValue([stream], own) : valuesByYear([stream], own, [elapsed])[0];
  };
}
