// From one district's census to the price of a pension. The counts, of women, are simulated.
import { presentValue, product } from "@hayat/actuarial";
import { expandTable } from "@hayat/degrouping";
import { childMortality, growthBalance } from "@hayat/indirect-estimation";
import { lifeExpectancy } from "@hayat/lifetable-core";
import { fitRelational } from "@hayat/relational-models";

const sex = "female";

const population = [
  55370, 50252, 45777, 41690, 37907, 34429, 31226, 28253, 25467, 22823, 20273, 17771, 15236, 12558,
  9647, 6545, 3636, 1968,
];
const { completeness, corrected } = growthBalance({
  age: population.map((_, group) => 5 * group),
  population,
  deaths: [369, 29, 25, 28, 37, 31, 41, 41, 61, 81, 108, 140, 194, 263, 346, 401, 378, 375],
});

const { summary } = childMortality(
  {
    age: [15, 20, 25, 30, 35, 40, 45],
    women: population.slice(3, 10),
    childrenBorn: [6236, 23540, 41725, 54051, 58407, 56834, 51198],
    childrenDead: [200, 833, 1545, 2207, 2497, 2653, 2698],
  },
  { sex },
);

if (corrected.q15_45 === null) throw new Error("The census needs age groups up to 60.");
const { table } = fitRelational({ q0_5: summary.q0_5, q15_45: corrected.q15_45 }, { sex });
const mortality = expandTable(table);
const pension = presentValue(product("annuity-due"), { mortality, age: 60, interest: 0.05 });

const { lx } = mortality;
export const result = {
  completeness,
  e0: lifeExpectancy(mortality),
  annuity: pension.value,
  byHand: lx.slice(60).reduce((total, alive, years) => total + alive / lx[60] / 1.05 ** years, 0),
};
