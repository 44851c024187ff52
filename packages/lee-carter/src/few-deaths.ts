import { type Warning, warning } from "@hayat/diagnostics";
import type { MortalitySurface } from "@hayat/lifetable-core";

/** A small population has fewer deaths a year than this, and many cells with next to none. */
const FEW = { inAYear: 1000, inACell: 5, shareOfCells: 0.15 };
/** From this age even large populations have few deaths. */
const OLD_AGE = 90;

/** The mean deaths in a year if they are too few to show each year's own pattern by age, and else null. */
export function fewDeaths({ age, year, counts }: MortalitySurface): number | null {
  let [total, cells, thin] = [0, 0, 0];
  for (const row of counts?.deaths ?? []) {
    for (let x = 0; x < age.length; x++) {
      const deaths = row[x];
      total += deaths ?? 0;
      if (deaths === null || age[x] >= OLD_AGE) continue;
      cells++;
      if (deaths < FEW.inACell) thin++;
    }
  }
  const yearly = total / year.length;
  return yearly < FEW.inAYear && thin > FEW.shareOfCells * cells ? yearly : null;
}

/** For a model that gives each year an index of its own. */
export function fewDeathsWarnings(surface: MortalitySurface, model: string): Warning[] {
  const deaths = fewDeaths(surface);
  if (deaths === null) return [];
  return [
    warning(
      "grave",
      "few-deaths",
      "With about {deaths} deaths a year, chance rules the parameters of the {model} model, and life expectancy can be wrong by many years. Use the pooled-trend `model`, or pool areas.",
      { deaths: Math.round(deaths), model },
    ),
  ];
}
