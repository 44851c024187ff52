import { attempt, hayatError, isHayatError, type Warning, warning } from "@hayat/diagnostics";
import { LOWEST_CREDIBLE_COMPLETENESS } from "@hayat/indirect-estimation";
import type { LifeTable, Sex, SummaryRates } from "@hayat/lifetable-core";
import {
  type ExpectancyInterval,
  expectancyInterval,
  fitRelational,
  type RelationalFit,
} from "@hayat/relational-models";
import { RELATIONAL_METHODS, relationalModelNamed } from "../../catalogue/models.js";
import type { AdultInput } from "./adult-input.js";
import type { ChildInput } from "./child-input.js";

export interface AreaTable {
  /** What the table rests on. */
  readonly basis: "child-and-adult" | "child" | "adult";
  readonly method: string;
  readonly table: LifeTable;
  readonly interval: ExpectancyInterval;
  /** The table from both estimates, where `table` does not use the adult one. */
  readonly corrected: LifeTable | null;
  /** The log-quadratic model's, from both estimates. */
  readonly k: number | null;
  /** By each relational model, from both estimates. */
  readonly e0ByMethod: Readonly<Record<string, number>>;
}

export interface TableRequest {
  readonly sex: Sex;
  readonly method: string;
  readonly standard: () => LifeTable;
  /** Uses the adult estimate however doubtful it is. */
  readonly corrected: boolean;
  readonly level: number | undefined;
  readonly seed: number | undefined;
}

const LARGEST_CREDIBLE_K = 4;
const LONGEST_GAP = 5;
/** Above this, epidemics and wars loosen the tie between adult and child mortality. */
const HIGH_ADULT_RATE = { q15_45: 0.4, q15_35: 0.28 };

function isHigh({ q15_45 = 0, q15_35 = 0 }: SummaryRates): boolean {
  return q15_45 > HIGH_ADULT_RATE.q15_45 || q15_35 > HIGH_ADULT_RATE.q15_35;
}

function allFits(rates: SummaryRates, { sex, standard }: TableRequest): RelationalFit[] {
  const fits = RELATIONAL_METHODS.map((name) =>
    attempt(() => fitRelational(rates, { sex, model: relationalModelNamed(name, standard) })),
  );
  return fits.flatMap((fit) => (isHayatError(fit) ? [] : [fit]));
}

/** Why the adult estimate should not be used, as Statistics Indonesia's study of its 2010 census advises. */
function distrust({ completeness }: AdultInput, k: number | null): string | null {
  if (completeness !== null && completeness < LOWEST_CREDIBLE_COMPLETENESS)
    return "under 60% of the deaths are reported";
  return k === null || Math.abs(k) > LARGEST_CREDIBLE_K
    ? "the adult rate does not fit the child rate (|k| is over 4)"
    : null;
}

function basisWarnings(child: ChildInput | null, adult: AdultInput | null): Warning[] {
  if (!child)
    return [
      warning(
        isHigh(adult?.rate ?? {}) ? "grave" : "caution",
        "no-child-data",
        "There is no child estimate, so child mortality is only what usually goes with this adult mortality. Give children born and dead, or `q0_5`.",
      ),
    ];
  if (!adult)
    return [
      warning(
        "caution",
        "no-adult-data",
        "There is no adult estimate, so adult mortality is only what usually goes with this 5q0. Give deaths, or a second census.",
      ),
    ];
  if (
    child.date === null ||
    adult.date === null ||
    Math.abs(child.date - adult.date) <= LONGEST_GAP
  )
    return [];
  return [
    warning(
      "caution",
      "dates-apart",
      "The child estimate refers to {childDate} and the adult one to {adultDate}, so the table belongs to neither time.",
      { childDate: child.date, adultDate: adult.date },
    ),
  ];
}

export function areaTable(
  child: ChildInput | null,
  adult: AdultInput | null,
  request: TableRequest,
): { value: AreaTable; warnings: Warning[] } {
  if (!child && !adult)
    throw hayatError(
      "nothing-to-estimate",
      "One census alone says nothing of mortality. Add its deaths, its children born and dead, or a second census.",
    );
  const { sex, standard, level, seed } = request;
  const both = child && adult && { q0_5: child.q0_5, ...adult.rate };
  const fits = both ? allFits(both, request) : [];
  const k = fits.find(({ model }) => model === "log-quadratic")?.parameters.k ?? null;
  const reason = both && !request.corrected ? distrust(adult, k) : null;
  const basis = both && !reason ? "child-and-adult" : child ? "child" : "adult";
  const rates =
    { "child-and-adult": both, child: { q0_5: child?.q0_5 }, adult: adult?.rate }[basis] ?? {};
  const model = relationalModelNamed(
    basis === "child-and-adult" ? request.method : "log-quadratic",
    standard,
  );
  const { table } = fitRelational(rates, { sex, model });
  const relativeErrors = {
    q0_5: child?.relativeError,
    q15_35: adult?.relativeError,
    q15_45: adult?.relativeError,
  };
  const corrected = reason
    ? (fits.find((fit) => fit.model === request.method)?.table ?? null)
    : null;
  const alone = warning(
    "grave",
    "child-rate-alone",
    "The table rests on 5q0 alone, because {reason}. The corrected table stands beside it; `corrected` makes that the main one.",
    { reason },
  );
  return {
    value: {
      basis,
      method: model.name,
      table,
      interval: expectancyInterval(rates, { sex, model, relativeErrors, level, seed }),
      corrected,
      k,
      e0ByMethod: Object.fromEntries(fits.map((fit) => [fit.model, fit.table.ex[0]])),
    },
    warnings: [
      ...basisWarnings(child, adult),
      ...(reason ? [alone] : []),
      ...table.warnings,
      ...(corrected?.warnings ?? []),
    ],
  };
}
