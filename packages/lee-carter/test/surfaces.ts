import { mortalitySurface, singleAges } from "@hayat/lifetable-core";

export const AGES = singleAges(0, 90);
export const YEARS = Array.from({ length: 30 }, (_, t) => 1990 + t);

/** An exact Lee-Carter surface: beta falls with age, and kappa falls unevenly. */
export const level = (x) => Math.log(0.01 * Math.exp(-x) + 0.0004 + 3e-5 * Math.exp(0.095 * x));
const slope = (x) => 0.03 - 0.0002 * x;
const index = (year) => 2000 - year + 1.5 * Math.sin(year);
export const trueRate = (x, year) => Math.exp(level(x) + slope(x) * index(year));

export function ratesSurface(rate = trueRate, { age = AGES, year = YEARS, ...options } = {}) {
  return mortalitySurface(
    { age, year, mx: year.map((t) => age.map((x) => rate(x, t))) },
    { last: "open", ...options },
  );
}

export function countsSurface(
  deaths = (x, year) => 1e5 * trueRate(x, year),
  { age = AGES, year = YEARS } = {},
) {
  const grid = (value) => year.map((t) => age.map((x) => value(x, t)));
  return mortalitySurface(
    { age, year, deaths: grid(deaths), exposure: grid(() => 1e5) },
    { last: "open" },
  );
}
