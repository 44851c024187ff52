import { sum } from "@hayat/numerics";
import type { FamilyDeclaration } from "./fit-family.js";

function level(age: readonly number[]): number[] {
  return age.map(() => 1);
}

function aboutMean(values: readonly number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

function youth(age: readonly number[]): number[] {
  return aboutMean(age).map((gap) => 0 - gap);
}

const CAIRNS = "Cairns et al. (2009), North American Actuarial Journal 13, 1-35";
const PLAT = "Plat (2009), Insurance: Mathematics and Economics 45, 393-404";

export const poissonLeeCarter: FamilyDeclaration = {
  name: "poisson",
  citation: "Brouhns, Denuit and Vermunt (2002), Insurance: Mathematics and Economics 31, 373-393",
  link: "log",
  alpha: true,
  beta: "free",
  cohortConstraints: 0,
};

export const binomialLeeCarter: FamilyDeclaration = {
  ...poissonLeeCarter,
  name: "binomial",
  link: "logit",
};

export const cairnsBlakeDowd: FamilyDeclaration = {
  name: "cbd",
  citation: "Cairns, Blake and Dowd (2006), Journal of Risk and Insurance 73, 687-718",
  link: "logit",
  alpha: false,
  beta: (age) => [level(age), aboutMean(age)],
  cohortConstraints: 0,
};

export const agePeriodCohort: FamilyDeclaration = {
  name: "apc",
  citation: CAIRNS,
  link: "log",
  alpha: true,
  beta: (age) => [level(age)],
  cohortConstraints: 2,
};

/** With a cohort loading of 1 at every age. */
export const renshawHaberman: FamilyDeclaration = {
  ...poissonLeeCarter,
  name: "renshaw-haberman",
  citation: "Renshaw and Haberman (2006), Insurance: Mathematics and Economics 38, 556-570",
  cohortConstraints: 1,
};

/** Renshaw-Haberman with no trend in the cohort term. */
export const huntVillegas: FamilyDeclaration = {
  ...poissonLeeCarter,
  name: "hunt-villegas",
  citation: "Hunt and Villegas (2015), Insurance: Mathematics and Economics 64, 186-202",
  cohortConstraints: 2,
};

export const m6: FamilyDeclaration = {
  ...cairnsBlakeDowd,
  name: "m6",
  citation: CAIRNS,
  cohortConstraints: 2,
};

export const m7: FamilyDeclaration = {
  ...m6,
  name: "m7",
  beta: (age) => [level(age), aboutMean(age), aboutMean(aboutMean(age).map((gap) => gap ** 2))],
  cohortConstraints: 3,
};

export const plat: FamilyDeclaration = {
  name: "plat",
  citation: PLAT,
  link: "log",
  alpha: true,
  beta: (age) => [level(age), youth(age), youth(age).map((gap) => Math.max(0, gap))],
  cohortConstraints: 3,
};

/** Without the term for the young, as Plat advises for old ages. */
export const reducedPlat: FamilyDeclaration = {
  ...plat,
  name: "plat-reduced",
  beta: (age) => [level(age), youth(age)],
};
