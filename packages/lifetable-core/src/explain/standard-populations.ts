/** A population by age, in any unit. The last group is open. */
export interface StandardPopulation {
  readonly age: readonly number[];
  readonly population: readonly number[];
}

/** The WHO world standard for 2000-2025 (Ahmad and others 2001), in per cent. */
export const WHO_STANDARD: StandardPopulation = {
  age: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100],
  population: [
    8.86, 8.69, 8.6, 8.47, 8.22, 7.93, 7.61, 7.15, 6.59, 6.04, 5.37, 4.55, 3.72, 2.96, 2.21, 1.52,
    0.91, 0.44, 0.15, 0.04, 0.005,
  ],
};

/** Eurostat's European Standard Population of 2013. */
export const EUROPEAN_STANDARD: StandardPopulation = {
  age: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95],
  population: [
    1000, 4000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000,
    4000, 2500, 1500, 800, 200,
  ],
};
