// The policies on like lives share one valuer.
import { attempt, type ErrorData, isHayatError } from "@hayat/diagnostics";
import { type Basis, type ResolvedBasis, resolveBasis } from "../core/basis.js";
import type { Life } from "../mortality/life.js";
import { missingField } from "./designs.js";
import { fieldsOf, type Policy, type PolicyColumns, rowSorter } from "./policies.js";
import { servesOlderAges, type Valuer, valuer } from "./valuer.js";

export interface SharedLives {
  readonly basis: Basis;
  readonly resolved: ResolvedBasis;
  readonly worth: Valuer;
  readonly servesOlder: boolean;
  /** The longest that survival bears on a policy with a term, and whether any is for life. */
  reach: number;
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
  /** Their first life may be younger than `age` by a part of a year. */
  readonly find: (row: number, age: number, onTwoLives: boolean) => SharedLives | ErrorData;
  /** Hands over every valuer that is still kept. */
  readonly finish: () => void;
}

const FIELDS = ["mortality", "selectedAt", "rating", "loading", "interest"] as const;
const SECOND_FIELDS = [...FIELDS, "secondMortality", "secondAge"] as const;
/** Bounds the memory where hardly two policies are alike. */
const MOST_KEPT = 10_000;

function livesOf(terms: LivesBasis, age: number, onTwoLives: boolean): SharedLives {
  const { mortality, secondAge, secondMortality, interest, improvement } = terms;
  if (mortality === undefined) throw missingField("mortality");
  if (interest === undefined) throw missingField("interest");
  if (onTwoLives && secondAge === undefined) throw missingField("second_age");
  const lifeOn = (
    own: Life["mortality"],
  ): Pick<Life, "mortality"> & { improvement: Life["improvement"] } => ({
    mortality: own,
    improvement: typeof improvement === "function" ? improvement(own) : improvement,
  });
  const second =
    onTwoLives && secondAge !== undefined
      ? { ...lifeOn(secondMortality ?? mortality), age: secondAge }
      : undefined;
  const basis: Basis = { ...terms, ...lifeOn(mortality), interest, age, second };
  const resolved = resolveBasis(basis);
  return {
    basis,
    resolved,
    worth: valuer(basis, resolved),
    servesOlder: servesOlderAges(resolved),
    reach: 0,
    lifelong: false,
  };
}

/** @param retire Takes each valuer once no later policy will use it. */
export function livesFinder(
  policies: PolicyColumns,
  shared: LivesBasis,
  retire: (lives: SharedLives) => void,
): LivesFinder {
  const [one, two] = [FIELDS, SECOND_FIELDS].map((fields) =>
    rowSorter<SharedLives | ErrorData>(policies, fields),
  );
  let kept: (SharedLives | ErrorData)[] = [];
  const finish = (): void => {
    for (const lives of kept) if (!isHayatError(lives)) retire(lives);
    kept = [];
    one.clear();
    two.clear();
  };
  const atAge = (row: number, age: number, onTwoLives: boolean): SharedLives | ErrorData => {
    const branch = (onTwoLives ? two : one).branchOf(row);
    let lives = branch.get(age);
    if (!lives) {
      lives = attempt(() =>
        livesOf({ ...shared, ...fieldsOf(policies, SECOND_FIELDS, row) }, age, onTwoLives),
      );
      branch.set(age, lives);
      kept.push(lives);
    }
    return lives;
  };
  return {
    find(row: number, age: number, onTwoLives: boolean): SharedLives | ErrorData {
      if (kept.length >= MOST_KEPT) finish();
      if (onTwoLives || Number.isInteger(age)) return atAge(row, age, onTwoLives);
      const younger = atAge(row, Math.floor(age), false);
      return !isHayatError(younger) && younger.servesOlder ? younger : atAge(row, age, false);
    },
    finish,
  };
}
