// What a stream of 1 pays in each year is summed once for each life, as in commutation columns. A
// contract on that life is then a few differences of those sums.
import { sumsFrom } from "../commutation.js";
import {
  type Basis,
  expectedValue,
  type ResolvedBasis,
  resolveBasis,
  stakeValuer,
  statusSurvival,
} from "../core/basis.js";
import { type FullStream, STATUSES } from "../core/contract.js";
import { stakesOf } from "../core/stakes.js";
import { valuesByYear } from "../reserves.js";

/**
 * The value of a stream for a first life that is older than the basis says by `part` of a year:
 * at the start, or of what is left after `elapsed` whole years with every life still alive.
 */
export type Valuer = (stream: FullStream, part: number, elapsed: number) => number;

/** From each year on, the value of 1 a year, and of the year's number. */
interface Sums {
  readonly level: readonly number[];
  readonly rising: readonly number[];
}

/** The value now of the payments from a whole year on. */
type Summed = (stream: FullStream, from: number) => number;

/** Where benefits outgrow the discount by more than this, differences of sums would cancel. */
const FASTEST_RISE = 0.05;

const between = (sums: readonly number[], from: number, to: number): number =>
  (from < sums.length ? sums[from] : 0) - (to < sums.length ? sums[to] : 0);

function sumsOf(unit: FullStream, basis: ResolvedBasis, certain: boolean): Sums {
  const worth = stakeValuer(unit.status, basis.lives);
  const yearly: number[] = [];
  for (const stake of stakesOf(unit, basis))
    yearly[stake.year] = (yearly[stake.year] ?? 0) + (certain ? stake.value : worth(stake));
  return { level: sumsFrom(yearly), rising: sumsFrom(yearly.map((value, year) => value * year)) };
}

function holdsAt({ lives }: ResolvedBasis, { status }: FullStream, time: number): number {
  return status === "single" ? lives[0].survival(time) : statusSurvival(status, lives)(time);
}

function summed(basis: ResolvedBasis): Summed {
  const byGrowth = new Map<number, Map<number, Sums>>();
  const sumsFor = (stream: FullStream, certain: boolean): Sums => {
    const { on, timing, status, frequency, growth } = stream;
    const kind = (on === "death" ? 2 : timing === "due" ? 0 : 1) + (certain ? 3 : 0);
    const key =
      ((frequency === "continuous" ? 0 : frequency) * 8 + STATUSES.indexOf(status)) * 8 + kind;
    let known = byGrowth.get(growth);
    if (!known) {
      known = new Map();
      byGrowth.set(growth, known);
    }
    let sums = known.get(key);
    if (!sums) {
      const guarantee = certain ? Math.ceil(basis.horizon) : 0;
      const unit = { ...stream, amount: 1, step: 0, defer: 0, term: guarantee || null, guarantee };
      sums = sumsOf(unit, basis, certain);
      known.set(key, sums);
    }
    return sums;
  };
  const span = (stream: FullStream, certain: boolean, from: number, to: number): number => {
    if (from >= to) return 0;
    const { level, rising } = sumsFor(stream, certain);
    const { amount, step, defer } = stream;
    const stepped = step === 0 ? 0 : step * between(rising, from, to);
    return (Number(amount) - step * defer) * between(level, from, to) + stepped;
  };
  return (stream, from) => {
    const { on, amount, defer, term, guarantee, growth } = stream;
    if (on === "maturity")
      return from > defer
        ? 0
        : Number(amount) * basis.discount.factor(defer) * holdsAt(basis, stream, defer);
    const certain =
      guarantee === 0
        ? 0
        : holdsAt(basis, stream, Math.max(from, defer)) *
          span(stream, true, Math.max(from, defer), defer + guarantee);
    const value =
      certain + span(stream, false, Math.max(from, defer + guarantee), defer + (term ?? Infinity));
    return growth === 0 || defer === 0 ? value : value / (1 + growth) ** defer;
  };
}

/** The first life's survival from a later time, not yet divided by the share that is alive then. */
function shifted(basis: ResolvedBasis, shift: number): ResolvedBasis {
  const [life] = basis.lives;
  return { ...basis, lives: [{ ...life, survival: (time) => life.survival(shift + time) }] };
}

/** Whether the valuer of this basis can serve the ages up to a year older. */
export function servesOlderAges({ lives }: ResolvedBasis): boolean {
  return lives.length === 1 && lives[0].fractional === "udd" && Number.isInteger(lives[0].ratedAge);
}

export function valuer(basis: Basis, resolved: ResolvedBasis): Valuer {
  const { discount, horizon, lives } = resolved;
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
    { defer, term, guarantee, growth, frequency, status }: FullStream,
    part: number,
    elapsed: number,
  ): boolean =>
    Number.isInteger(defer) &&
    Number.isInteger(term ?? 0) &&
    Number.isInteger(guarantee) &&
    growth < fastestGrowth &&
    (guarantee === 0 || defer + guarantee <= horizon) &&
    (part === 0 || frequency !== "continuous") &&
    (elapsed === 0 || status === "single" || status === "joint");

  // Under uniform deaths lx is straight between birthdays. So the value times lx is straight between
  // the ages at which a payment falls on a birthday, and those few ages give all the others exactly.
  const forOlder = (stream: FullStream, part: number, elapsed: number): number => {
    const frequency = Number(stream.frequency);
    const period = Math.floor(part * frequency);
    const weight = part * frequency - period;
    const earlier = atKnot(period / frequency)(stream, elapsed);
    const later = atKnot((period + 1) / frequency)(stream, elapsed);
    return (earlier + weight * (later - earlier)) / lives[0].survival(part + elapsed);
  };
  return (stream, part, elapsed) => {
    if (!isSummable(stream, part, elapsed)) {
      const own = part === 0 ? resolved : resolveBasis({ ...basis, age: basis.age + part });
      return elapsed === 0
        ? expectedValue([stream], own)
        : valuesByYear([stream], own, [elapsed])[0];
    }
    if (elapsed === 0) return part === 0 ? atStart(stream, 0) : forOlder(stream, part, 0);
    const now =
      part === 0
        ? atStart(stream, elapsed) / holdsAt(resolved, stream, elapsed)
        : forOlder(stream, part, elapsed);
    return now / discount.factor(elapsed);
  };
}
