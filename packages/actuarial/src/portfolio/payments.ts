// Valuing a stream payment by payment, where no sums can be shared.
import { intervalIndex } from "@hayat/numerics";
import { type Basis, type ResolvedBasis, STATUS_WEIGHTS } from "../core/basis.js";
import type { FullStream } from "../core/contract.js";
import { stakesOf } from "../core/stakes.js";
import type { Lifetime } from "../mortality/lifetime.js";

/** The parts of a year by which a policy's first and second life are older than its valuer's. */
export type Parts = readonly [number, number];

/** A stream's stakes up to a horizon, in order of time. */
interface StakeColumns {
  readonly horizon: number;
  readonly time: Float64Array;
  readonly year: Float64Array;
  readonly value: Float64Array;
  /** Room for each life's survival to those times. */
  readonly alive: readonly Float64Array[];
}

/** A stream's stakes do not depend on the lives, so all valuers with one interest share them. */
export type StakeStore = (
  stream: FullStream,
  basis: Basis,
  resolved: ResolvedBasis,
) => StakeColumns;

const MOST_STAKES_KEPT = 2_000_000;

export function stakeStore(): StakeStore {
  const known = new Map<Basis["interest"], Map<FullStream, StakeColumns>>();
  let kept = 0;
  return (stream, { interest }, resolved) => {
    const found = known.get(interest)?.get(stream);
    if (found && found.horizon >= resolved.horizon) return found;
    if (kept > MOST_STAKES_KEPT) {
      known.clear();
      kept = 0;
    }
    const stakes = stakesOf(stream, resolved).sort((a, b) => a.year - b.year || a.time - b.time);
    const [time, year, value] = (["time", "year", "value"] as const).map(
      (name) => new Float64Array(stakes.map((stake) => stake[name])),
    );
    const columns = {
      horizon: resolved.horizon,
      time,
      year,
      value,
      alive: [0, 1].map(() => new Float64Array(stakes.length)),
    };
    known.set(interest, (known.get(interest) ?? new Map()).set(stream, columns));
    kept += stakes.length;
    return columns;
  };
}

/** Survival to each birthday, where it is straight between them. Null where it is not. */
function birthdaysOf(
  { fractional, ratedAge, survival }: Lifetime,
  horizon: number,
): Float64Array | null {
  if (fractional !== "udd" || !Number.isInteger(ratedAge)) return null;
  return new Float64Array(Math.ceil(horizon) + 3).map((_, year) => survival(year));
}

/** Fills `alive` with the life's survival to the first `count` times, or to `from` for those before it. */
function fillAlive(
  alive: Float64Array,
  life: Lifetime,
  birthdays: Float64Array | null,
  time: Float64Array,
  count: number,
  part: number,
  from: number,
): void {
  if (birthdays === null) {
    for (let i = 0; i < count; i++) alive[i] = life.survival(part + Math.max(time[i], from));
    return;
  }
  for (let i = 0; i < count; i++) {
    const since = part + time[i];
    const year = since | 0;
    alive[i] = birthdays[year] + (since - year) * (birthdays[year + 1] - birthdays[year]);
  }
  for (let i = 0; i < count && time[i] < from; i++) alive[i] = life.survival(part + from);
}

function sumOver(
  value: Float64Array,
  first: Float64Array,
  second: Float64Array,
  [ofFirst, ofSecond, ofBoth]: readonly number[],
  start: number,
  end: number,
): number {
  let total = 0;
  for (let i = start; i < end; i++)
    total += value[i] * (first[i] * (ofFirst + ofBoth * second[i]) + ofSecond * second[i]);
  return total;
}

/** The value now of the payments from a whole year on, if every life is alive then. */
export function paymentValuer({
  lives,
  horizon,
}: ResolvedBasis): (
  stakes: StakeColumns,
  stream: FullStream,
  parts: Parts,
  from: number,
) => number {
  const birthdays = lives.map((life) => birthdaysOf(life, horizon));
  return ({ time, year, value, alive }, { status }, parts, from) => {
    const end = intervalIndex(time, horizon) + (time[0] <= horizon ? 1 : 0);
    let start = 0;
    while (start < end && year[start] < from) start++;
    for (let life = 0; life < (status === "single" ? 1 : 2); life++)
      fillAlive(alive[life], lives[life], birthdays[life], time, end, parts[life], from);
    const [p, q = 1] = lives.map(({ survival }, life) => survival(parts[life] + from));
    const [ofFirst, ofSecond, ofBoth] = STATUS_WEIGHTS[status];
    return sumOver(
      value,
      alive[0],
      alive[1],
      [ofFirst / p, ofSecond / q, ofBoth / (p * q)],
      start,
      end,
    );
  };
}
