import {
  cashFlows,
  premiums,
  presentValue,
  product,
  reserves,
  survivalProbability,
  uniformDeathFactors,
} from "@hayat/actuarial";
import fc from "fast-check";
import { it } from "vitest";
import { expectNear, forAll } from "../../../tooling/test/helpers.js";
import { ofProbabilities } from "./tables.js";

const value = (name, terms, basis) => presentValue(product(name, terms), basis).value;
const close = (got, expected) => expectNear(got, expected, 1e-9, 1e-10);

/** Tables that end, and tables that stop short. Some years have no deaths. */
const anyTable = fc
  .tuple(
    fc.array(fc.integer({ min: 0, max: 600 }), { minLength: 4, maxLength: 14 }),
    fc.constantFrom(1, 0.7),
  )
  .map(([rates, last]) =>
    ofProbabilities(60, [...rates.map((rate) => rate / 1000), 0.5, last], { last: "closed" }),
  );
const anyInterest = fc.oneof(
  fc.constant(0),
  fc.constant(1e-9),
  fc.integer({ min: -50, max: 200 }).map((rate) => rate / 1000),
);
const anyFrequency = fc.constantFrom(1, 2, 12, "continuous");
const wholeBasis = { mortality: anyTable, age: fc.constantFrom(60, 62), interest: anyInterest };
const anyBasis = fc.record({
  ...wholeBasis,
  age: fc.constantFrom(60, 61.5, 62.3),
  fractional: fc.constantFrom("udd", "constant-force", "balducci", "woolhouse2", "woolhouse3"),
});

it("A = 1 − d·ä, for life and for a term, at any frequency", () => {
  forAll(
    fc.tuple(anyBasis, anyFrequency, fc.integer({ min: 1, max: 20 })),
    ([basis, frequency, term]) => {
      const force = Math.log1p(basis.interest);
      const d = frequency === "continuous" ? force : -frequency * Math.expm1(-force / frequency);
      close(
        value("whole-life", { frequency }, basis),
        1 - d * value("annuity-due", { frequency }, basis),
      );
      close(
        value("endowment", { frequency, term }, basis),
        1 - d * value("annuity-due", { frequency, term }, basis),
      );
    },
  );
});

it("ä(m) = α·ä − β under uniform deaths", () => {
  forAll(fc.tuple(fc.record(wholeBasis), anyFrequency), ([basis, frequency]) => {
    const { alpha, beta } = uniformDeathFactors(basis.interest, frequency);
    close(
      value("annuity-due", { frequency }, basis),
      alpha * value("annuity-due", {}, basis) - beta,
    );
  });
});

it("a temporary and a deferred contract make one for life, and its flows sum to its value", () => {
  forAll(
    fc.tuple(anyBasis, anyFrequency, fc.integer({ min: 1, max: 6 })),
    ([basis, frequency, term]) => {
      for (const [short, long] of [
        ["annuity-immediate", "annuity-immediate"],
        ["term", "whole-life"],
      ]) {
        const whole = value(long, { frequency }, basis);
        close(
          value(short, { frequency, term }, basis) + value(long, { frequency, defer: term }, basis),
          whole,
        );
        close(cashFlows(product(long, { frequency }), basis).value, whole);
      }
      const sloping = value("increasing", { term }, basis) + value("decreasing", { term }, basis);
      close(sloping, (term + 1) * value("term", { term }, basis));
    },
    100,
  );
});

it("joint plus last-survivor equals the two singles, and a reversion is the second's less the joint", () => {
  forAll(
    fc.tuple(anyBasis, anyTable, fc.constantFrom(60, 61.25), anyFrequency),
    ([first, mortality, age, frequency]) => {
      const basis = { ...first, second: { mortality, age } };
      for (const name of ["annuity-due", "whole-life"]) {
        const [joint, last] = ["joint", "last-survivor"].map((status) =>
          value(name, { status, frequency }, basis),
        );
        const [one, other] = [first, { ...first, mortality, age }].map((own) =>
          value(name, { frequency }, own),
        );
        close(joint + last, one + other);
        if (name === "whole-life") continue;
        close(value(name, { status: "reversionary", frequency }, basis), other - joint);
        close(value(name, { survivorShare: 0.6, frequency }, basis), one + 0.6 * (other - joint));
      }
    },
    80,
  );
});

it("reserves follow their recursion, net and gross", () => {
  const expenses = {
    initial: 30,
    renewal: 4,
    maintenance: 1,
    claim: 7,
    initialShare: 0.4,
    renewalShare: 0.05,
  };
  const contracts = fc.constantFrom(["whole-life", null], ["term", 4], ["endowment", 4]);
  forAll(
    fc.tuple(anyBasis, contracts, fc.integer({ min: 1, max: 4 })),
    ([basis, [name, term], premiumTerm]) => {
      const result = reserves(product(name, { term, amount: 1000 }), {
        ...basis,
        premiumTerm,
        expenses,
      });
      const { net, gross, netReserve, grossReserve } = result;
      const alive = (years) => survivalProbability(basis, { ...basis, years });
      for (let t = 0; t + 1 < netReserve.length; t++) {
        const p = alive(t + 1) / alive(t);
        const paid = t < premiumTerm ? 1 : 0;
        const kept = t === 0 ? 0.6 * gross - 30 : paid * (0.95 * gross - 4);
        const near = (a, b) => expectNear(a, b, 1e-9, 1e-8);
        near(
          (netReserve[t] + paid * net) * (1 + basis.interest),
          (1 - p) * 1000 + p * netReserve[t + 1],
        );
        near(
          (grossReserve[t] + kept - 1) * (1 + basis.interest),
          (1 - p) * 1007 + p * grossReserve[t + 1],
        );
      }
    },
    100,
  );
});

it("an annuity's variance is the insurance's over d², and so is the loss's", () => {
  forAll(
    fc.tuple(
      fc.record({ ...wholeBasis, interest: fc.constantFrom(-0.02, 0.03, 0.1) }),
      anyFrequency,
    ),
    ([basis, frequency]) => {
      const force = Math.log1p(basis.interest);
      const d = frequency === "continuous" ? force : -frequency * Math.expm1(-force / frequency);
      const contract = product("whole-life", { frequency });
      const variance =
        presentValue(contract, { ...basis, interest: (1 + basis.interest) ** 2 - 1 }).value -
        presentValue(contract, basis).value ** 2;
      const { net, lossVariance } = premiums(contract, { ...basis, premiumFrequency: frequency });
      expectNear(
        [
          presentValue(contract, basis).variance,
          presentValue(product("annuity-due", { frequency }), basis).variance * d ** 2,
          lossVariance / (1 + net / d) ** 2,
        ],
        [variance, variance, variance],
        frequency === "continuous" ? 1e-5 : 1e-8,
      );
    },
    60,
  );
});

it("the mean and variance of a guaranteed, indexed pension with a reversion are those over every pair of deaths", () => {
  const ended = anyTable.filter(({ open }) => !open);
  forAll(
    fc.tuple(ended, ended, anyInterest),
    ([mortality, other, interest]) => {
      const streams = [
        { on: "survival", defer: 1, guarantee: 3, growth: 0.02 },
        { on: "survival", status: "reversionary", amount: 0.5, timing: "immediate" },
        { on: "death", status: "last-survivor", amount: 4 },
      ];
      const v = (t) => (1 + interest) ** -t;
      let [mean, square] = [0, 0];
      for (const [k, deaths] of mortality.dx.entries()) {
        for (const [j, others] of other.dx.entries()) {
          let paid = 4 * v(Math.max(k, j) + 1);
          for (let t = 1; k >= 1 && t <= Math.max(k, 3); t++) paid += 1.02 ** (t - 1) * v(t);
          for (let t = k + 1; t <= j; t++) paid += 0.5 * v(t);
          mean += (deaths * others * paid) / 1e10;
          square += (deaths * others * paid ** 2) / 1e10;
        }
      }
      const result = presentValue(
        { name: "pension", streams },
        { mortality, age: 60, interest, second: { mortality: other, age: 60 } },
      );
      close(result, { value: mean, secondMoment: square });
    },
    60,
  );
});
