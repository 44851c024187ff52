// A price's conventions in words.
import type { Interest, LifeConventions, PaymentConventions } from "@hayat/actuarial";
import { rounded } from "../../present.js";
import { describeSteps } from "../table-presenter.js";
import type { MortalityAccount } from "./pricing-table.js";

const percent = (rate: number): string => rounded(100 * rate);

const WITHIN_YEAR: Readonly<Record<LifeConventions["fractional"], string>> = {
  udd: "Within a year of age: uniform deaths (udd).",
  "constant-force": "Within a year of age: a constant force.",
  balducci: "Within a year of age: Balducci's hyperbola.",
  exact: "Within a year of age: the exact survival of the law or curve.",
  woolhouse2: "Within a year of age: Woolhouse's formula to two terms.",
  woolhouse3: "Within a year of age: Woolhouse's formula to three terms.",
};

function paymentNote({ timing, frequency }: PaymentConventions): string {
  if (timing === "in-advance") return `Annuity in advance; payments a year: ${frequency}.`;
  if (timing === "in-arrears") return `Annuity in arrears; payments a year: ${frequency}.`;
  if (timing === "continuous") return "Annuity paid continuously.";
  if (timing === "at-death") return "Death benefit at the moment of death.";
  if (timing === "at-maturity") return "Survival benefit at the end of the term.";
  return frequency === 1
    ? "Death benefit at the end of the year of death."
    : `Death benefit at the end of the 1/${frequency} of a year in which death falls.`;
}

function closingNote({ rule, age, reached }: LifeConventions["closing"]): string[] {
  if (!reached) return [];
  if (rule === "open-rate") return [`Closing: the open interval's rate from age ${age}.`];
  if (rule === "fitted-tail") return [`Closing: a fitted tail from age ${age}.`];
  return [`Closing: nobody lives to age ${rule === "cut" ? age + 1 : age}.`];
}

function lifeNotes({
  fractional,
  closing,
  selectedAt,
  age,
  rating,
  loading,
  improvement,
  cohort,
}: LifeConventions): string[] {
  return [
    selectedAt !== null &&
      (selectedAt === Math.floor(age + rating)
        ? "Select rates, for a life just selected."
        : `Select rates, for a life selected at ${selectedAt}.`),
    rating !== 0 && `Rated by ${rating} years of age.`,
    loading !== 1 && `Mortality is ${percent(loading)}% of the table's.`,
    improvement !== null &&
      `Improved from ${improvement.baseYear} to ${improvement.valuationYear}${improvement.basis === "cohort" ? ", and on through the cohort's life" : ""}.`,
    cohort !== null && `Cohort rates from ${cohort.valuationYear}.`,
    WITHIN_YEAR[fractional],
    ...closingNote(closing),
  ].filter((line) => line !== false);
}

interface Stated {
  readonly interest: Interest | null;
  readonly payments: readonly PaymentConventions[];
  readonly lives: readonly LifeConventions[];
}

/** Each line once, however many prices share it. */
export function conventionNotes(all: readonly Stated[]): string[] {
  const { interest } = all[0];
  const payments = all.flatMap((own) => own.payments);
  const lines = [
    ...(typeof interest === "number" ? [`Interest: ${percent(interest)}% a year, effective.`] : []),
    ...(typeof interest === "object" && interest
      ? [`Interest: a yield curve of ${interest.term.length} spot rates.`]
      : []),
    ...payments.map(paymentNote),
    ...payments.flatMap(({ status }) =>
      status === "single" ? [] : [`Two independent lives: ${status}.`],
    ),
    ...all.flatMap(({ lives }) => lives.flatMap(lifeNotes)),
  ];
  return [...new Set(lines)];
}

export function mortalityNotes({ steps, firstAge, fitted, unisex }: MortalityAccount): string[] {
  // A table that is priced on its own qx has no use for the rule of ax.
  const shown = steps.length === 1 && steps[0].options.from === "qx" ? [] : steps;
  return [
    ...describeSteps(shown, firstAge),
    ...(fitted ? [`Mortality: the fitted curve ${fitted.name}.`] : []),
    ...(unisex === null ? [] : [`Unisex: ${percent(unisex)}% of each qx is the men's.`]),
  ];
}

export function premiumNotes(output: string): string[] {
  const level = "Premiums are level, in advance, and shown as yearly totals.";
  if (output === "premium") return [level];
  return output === "reserves"
    ? [level, "Reserves are prospective, just before each year's premium, and not floored at 0."]
    : [];
}
