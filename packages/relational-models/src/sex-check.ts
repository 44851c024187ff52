import { type Warning, warning } from "@hayat/diagnostics";
import { type LifeTable, probabilityOfDying } from "@hayat/lifetable-core";

/** Statistics Indonesia takes women's mortality above men's at ages 20 to 40 as a sign of bad inputs. */
export function sexWarnings({
  female,
  male,
}: {
  readonly female: LifeTable;
  readonly male: LifeTable;
}): Warning[] {
  const ages = [20, 25, 30, 35].filter(
    (from) =>
      probabilityOfDying(female, { from, to: from + 5 }) >
      probabilityOfDying(male, { from, to: from + 5 }),
  );
  if (ages.length === 0) return [];
  return [
    warning(
      "caution",
      "female-above-male",
      "Women's mortality is above men's in the groups from age {ages}, which is rare. Check both sexes' adult rates.",
      { ages },
    ),
  ];
}
