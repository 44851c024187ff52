import {
  cashFlows,
  premiums,
  presentValue,
  product,
  reserves,
  valuePortfolio,
} from "@hayat/actuarial";
import fc from "fast-check";
import { expect, it } from "vitest";
import { codes, expectNear, expectPlainData, forAll } from "../../../tooling/test/helpers.js";
import { ofProbabilities, SULT, SULT_TABLE } from "./tables.js";

const SHORT = ofProbabilities(60, [0.1, 0.2, 0.1, 0.3, 0.4, 0.4, 0.5, 0.6]);
const ENDING = ofProbabilities(60, [...Array(12).fill(0.05), 1]);
const columnsOf = (policies) =>
  Object.fromEntries(
    [...new Set(policies.flatMap(Object.keys))].map((name) => [
      name,
      policies.map((own) => own[name] ?? null),
    ]),
  );

const anyTerms = fc.oneof(
  fc.record({
    product: fc.constantFrom("term", "endowment", "pure-endowment", "decreasing"),
    term: fc.constantFrom(3, 12),
  }),
  fc.record({ product: fc.constantFrom("whole-life", "increasing", "increasing-annuity") }),
  fc.record({
    product: fc.constantFrom("annuity-due", "annuity-immediate"),
    guarantee: fc.constantFrom(0, 5, 70),
  }),
);
const anyPolicy = fc
  .tuple(
    anyTerms,
    fc.record({
      mortality: fc.constantFrom(SULT_TABLE, SHORT, ENDING),
      age: fc.constantFrom(61, 61.37, 61.5, 63.99),
      amount: fc.constantFrom(1, 2500),
      defer: fc.constantFrom(0, 0, 2, 1.5),
      frequency: fc.constantFrom(1, 4, 12, "continuous"),
      growth: fc.constantFrom(0, 0, 0.02, 0.12),
      rating: fc.constantFrom(0, 0, 2, 0.5),
      yearsInForce: fc.constantFrom(0, 1, 3),
    }),
    fc.oneof(
      fc.constant({}),
      fc.record({
        status: fc.constantFrom("joint", "last-survivor"),
        secondAge: fc.constantFrom(60, 62.8),
      }),
    ),
  )
  .map((parts) => Object.assign({}, ...parts));
const anyShared = fc.record({
  interest: fc.constantFrom(0, -0.01, 0.06, { term: [1.5, 10], spot: [0.02, 0.05] }),
  fractional: fc.constantFrom(
    "udd",
    "udd",
    "constant-force",
    "balducci",
    "woolhouse2",
    "woolhouse3",
  ),
  expenses: fc.constant({
    initial: 5,
    renewal: 1,
    claim: 2,
    initialShare: 0.3,
    renewalShare: 0.02,
  }),
});

const alone = (policy, shared) => [
  product(policy.product, policy),
  { ...policy, ...shared, second: policy.secondAge && { age: policy.secondAge } },
];

it("gives each policy the value, premiums and reserves that it has alone", () => {
  forAll(
    fc.tuple(fc.array(anyPolicy, { minLength: 3, maxLength: 6 }), anyShared),
    ([policies, shared]) => {
      const { figures, totals, leftOut } = valuePortfolio(columnsOf(policies), {
        ...shared,
        output: "reserves",
      });
      expect(leftOut).toEqual([]);
      for (const [i, policy] of policies.entries()) {
        const { value, net, gross, netReserve, grossReserve } = reserves(...alone(policy, shared));
        const t = policy.yearsInForce;
        expectNear(
          Object.values(figures).map((column) => column[i]),
          [value, net, gross, netReserve[t], grossReserve[t]],
          1e-9,
          1e-9 * (value + policy.amount),
        );
      }
      expectNear(
        totals.value,
        figures.value.reduce((a, b) => a + b),
        1e-14,
      );
    },
    70,
  );
});

it("adds up the cash flows", () => {
  const policies = [
    { product: "term", age: 40.5, term: 5, amount: 100 },
    { product: "term", age: 40.5, term: 5, amount: 50 },
    { product: "annuity-due", age: 70, amount: 2, survivorShare: 0.5, secondAge: 66.2 },
  ];
  const shared = { mortality: SULT, interest: 0.03 };
  const { cashFlows: flows, totals } = valuePortfolio(columnsOf(policies), {
    ...shared,
    output: "cashflows",
  });
  const third = policies
    .flatMap((policy) => cashFlows(...alone(policy, shared)).flows)
    .filter(({ year }) => year === 2);
  expectNear(
    flows.expected[2],
    third.reduce((total, { expected }) => total + expected, 0),
    1e-12,
  );
  expectNear(
    flows.value.reduce((a, b) => a + b),
    totals.value,
    1e-12,
  );
});

it("leaves out what it cannot value, and says how many and why", () => {
  const result = valuePortfolio(
    {
      age: [17, 40, 19.5, null, 40, 40, 40],
      term: [5, 5, 5, 5, null, 5, 5],
      amount: [1, 10, 1, 1, 1, -1, 1],
      secondAge: [null, null, null, null, null, null, 30],
    },
    { product: "term", mortality: SULT_TABLE, interest: 0.05, output: "premium" },
  );
  const one = [
    product("term", { term: 5, amount: 10 }),
    { mortality: SULT_TABLE, age: 40, interest: 0.05 },
  ];
  expectNear(
    result.totals,
    { value: presentValue(...one).value, netPremium: premiums(...one).net },
    1e-12,
  );
  expect(
    result.leftOut.map(({ error, policies }) => [error.details.field ?? error.code, policies]),
  ).toEqual([
    ["age-outside-table", [0, 2]],
    ["age", [3]],
    ["term", [4]],
    ["invalid-option", [5]],
    ["status", [6]],
  ]);
  expect(result.warnings.map(({ message }) => message)).toEqual([
    "6 of 7 policies were left out, and the total is that of the other 1.",
  ]);
  expectPlainData(result);
});

it("warns of the closing only if a policy reaches it", () => {
  const doubts = (age) =>
    codes(
      valuePortfolio(
        { age: [60, age] },
        { product: "term", term: 5, mortality: SHORT, interest: 0 },
      ),
    );
  expect([doubts(63), doubts(63.5)]).toEqual([[], ["closed-by-open-rate"]]);
});

it("counts the last year of a table under Woolhouse's formula, at an age that is not whole", () => {
  const basis = {
    mortality: ofProbabilities(0, [0.1, 0.2, 1]),
    interest: 0.05,
    fractional: "woolhouse2",
  };
  for (const defer of [0, 0.25]) {
    const { totals } = valuePortfolio(
      { age: [0.1] },
      { ...basis, product: "whole-life", frequency: 12, defer },
    );
    expectNear(
      totals.value,
      presentValue(product("whole-life", { frequency: 12, defer }), { ...basis, age: 0.1 }).value,
      1e-12,
    );
  }
});
