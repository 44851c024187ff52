// The policies on like lives share one valuer.
import { attempt, type ErrorData, isHayatError } from "@hayat/diagnostics";
import { type Basis, type ResolvedBasis, resolveBasis } from "../core/basis.js";
import type { Life } from "../mortality/life.js";
import { missingField } from "./designs.js";
import { type StakeStore, stakeStore } from "./payments.js";
import { fieldsOf, type Policy, type PolicyColumns, rowSorter } from "./policies.js";
import { type Valuer, valuer } from "./valuer.js";

export interface SharedLives {
  readonly basis: Basis;
  readonly resolved: ResolvedBasis;
  readonly worth: Valuer;
  /** The latest end of a term or start of a policy for life; null until one is valued. */
  reach: number | null;
  lifelong: boolean;
}

export interface LivesBasis
  extends Omit<Basis, "age" | "mortality" | "second" | "interest" | "improvement">,
    Partial<Pick<Basis, "interest" | "mortality">>,
    Pick<Policy, "secondAge" | "secondMortality"> {
  /** One for all, or a function that gives each table its own. */
  readonly improvement?:
    | Life["improvement"]
    | ((mortality: Life["mortality"]) => Life["improvement"]);
}

export interface LivesFinder {
  /** They may be younger than these ages by a part of a year. */
  readonly find: (
    row: number,
    age: number,
    secondAge: number | undefined,
  ) => SharedLives | ErrorData;
  /** Hands over every valuer that is still kept. */
  readonly finish: () => void;
}

const FIELDS = [
  "mortality",
  "secondMortality",
  "selectedAt",
  "rating",
  "loading",
  "interest",
] as const;
/** Bounds the memory where hardly two policies are alike. */
const MOST_KEPT = 10_000;

function livesOf(
  terms: LivesBasis,
  age: number,
  secondAge: number | undefined,
  store: StakeStore,
): SharedLives {
  const { mortality, secondMortality, interest, improvement } = terms;
  if (mortality === undefined) throw missingField("mortality");
  if (interest === undefined) throw missingField("interest");

  const lifeOn = (
    own: Life["mortality"],
  ): Pick<Life, "mortality"> & { improvement: Life["improvement"] } => ({
    mortality: own,
    improvement: typeof improvement === "function" ? improvement(own) : improvement,
  });
  const second =
    secondAge !== undefined
      ? { ...lifeOn(secondMortality ?? mortality), age: secondAge }
      : undefined;
  const basis: Basis = { ...terms, ...lifeOn(mortality), interest, age, second };
  const resolved = resolveBasis(basis);
  return {
    basis,
    resolved,
    worth: valuer(basis, resolved, store),
    reach: null,
    lifelong: false,
  };
}

/** Older lives have the same rates until their next rated birthday, if any of them get that old. */
function servesOlder({ resolved: { lives } }: SharedLives, age: number, secondAge = 0): boolean {
  return (
    Number.isInteger(lives[0].ratedAge) &&
    lives[0].survival(age % 1) > 0 &&
    (lives[1]?.survival(secondAge % 1) ?? 1) > 0
  );
}

/** @param retire Takes each valuer once no later policy will use it. */
export function livesFinder(
  policies: PolicyColumns,
  shared: LivesBasis,
  retire: (lives: SharedLives) => void,
): LivesFinder {
  const { branchOf, clear } = rowSorter<Map<number | undefined, SharedLives | ErrorData>>(
    policies,
    FIELDS,
  );
  const store = stakeStore();
  let kept: (SharedLives | ErrorData)[] = [];
  const finish = (): void => {
    for (const lives of kept) if (!isHayatError(lives)) retire(lives);
    kept = [];
    clear();
  };
  const atAges = (
    row: number,
    age: number,
    secondAge: number | undefined,
  ): SharedLives | ErrorData => {
    const branch = branchOf(row);
    let bySecondAge = branch.get(age);
    if (!bySecondAge) {
      bySecondAge = new Map();
      branch.set(age, bySecondAge);
    }
    let lives = bySecondAge.get(secondAge);
    if (!lives) {
      lives = attempt(() =>
        livesOf({ ...shared, ...fieldsOf(policies, FIELDS, row) }, age, secondAge, store),
      );
      bySecondAge.set(secondAge, lives);
      kept.push(lives);
    }
    return lives;
  };
  return {
    find(row: number, age: number, secondAge: number | undefined): SharedLives | ErrorData {
      if (kept.length >= MOST_KEPT) finish();
      const younger = atAges(row, Math.floor(age), secondAge && Math.floor(secondAge));
      if (Number.isInteger(age) && Number.isInteger(secondAge ?? 0)) return younger;
      return !isHayatError(younger) && servesOlder(younger, age, secondAge)
        ? younger
        : atAges(row, age, secondAge);
    },
    finish,
  };
}
