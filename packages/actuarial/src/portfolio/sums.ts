// What a stream of 1 pays in each year is summed once for each life, as in commutation columns. A
// contract on that life is then a few differences of those sums.
import { sumsFrom } from "../commutation.js";
import { type ResolvedBasis, stakeValuer, statusSurvival } from "../core/basis.js";
import { type FullStream, STATUSES } from "../core/contract.js";
import { stakesOf } from "../core/stakes.js";

/** From each year on, the value of 1 a year, and of the year's number. */
interface Sums {
  readonly level: readonly number[];
  readonly rising: readonly number[];
}

/** The value now of the payments from a whole year on. */
export type Summed = (stream: FullStream, from: number) => number;

const between = (sums: readonly number[], from: number, to: number): number =>
  (from < sums.length ? sums[from] : 0) - (to < sums.length ? sums[to] : 0);

function sumsOf(unit: FullStream, basis: ResolvedBasis, certain: boolean): Sums {
  const worth = stakeValuer(unit.status, basis.lives);
  const yearly: number[] = [];
  for (const stake of stakesOf(unit, basis))
    yearly[stake.year] = (yearly[stake.year] ?? 0) + (certain ? stake.value : worth(stake));
  return { level: sumsFrom(yearly), rising: sumsFrom(yearly.map((value, year) => value * year)) };
}

export function holdsAt({ lives }: ResolvedBasis, { status }: FullStream, time: number): number {
  return status === "single" ? lives[0].survival(time) : statusSurvival(status, lives)(time);
}

export function summed(basis: ResolvedBasis): Summed {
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
export function shifted(basis: ResolvedBasis, shift: number): ResolvedBasis {
  const [life] = basis.lives;
  return { ...basis, lives: [{ ...life, survival: (time) => life.survival(shift + time) }] };
}
