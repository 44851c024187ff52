import {
  cashFlows,
  commutationColumns,
  deathProbability,
  premiums,
  presentValue,
  product,
  reserves,
  survivalProbability,
  uniformDeathFactors,
} from "@hayat/actuarial";
import { lifeTable } from "@hayat/lifetable-core";
import { describe, expect, it } from "vitest";
import {
  BPS_FEMALE,
  codes,
  errorOf,
  expectNear,
  expectPlainData,
} from "../../../tooling/test/helpers.js";
import { ofProbabilities, SULT, SULT_TABLE, TINY } from "./tables.js";

const value = (name, terms, basis) => presentValue(product(name, terms), basis).value;
const tiny = { mortality: TINY, age: 0, interest: 0.05 };
const sult = (age, more) => ({ mortality: SULT, age, interest: 0.05, ...more });

describe("the Standard Ultimate Life Table, as the Society of Actuaries prints it", () => {
  it.each([
    [20, 19.9664, 0.04922, 0.0058, 0.37829, 0.61224],
    [45, 17.8162, 0.15161, 0.03463, 0.38385, 0.60655],
    [65, 13.5498, 0.35477, 0.1542, 0.43371, 0.55305],
    [100, 2.7156, 0.87068, 0.76427, 0.87068, 0.00136],
  ])("at age %d", (age, annuity, insurance, secondMoment, endowment, pureEndowment) => {
    expectNear(value("annuity-due", {}, sult(age)), annuity, 0, 5.1e-5);
    expectNear(
      presentValue(product("whole-life"), sult(age)),
      { value: insurance, secondMoment },
      0,
      5.1e-6,
    );
    expectNear(value("endowment", { term: 20 }, sult(age)), endowment, 0, 5.1e-6);
    expectNear(value("pure-endowment", { term: 10 }, sult(age)), pureEndowment, 0, 5.1e-6);
  });

  it("on two lives", () => {
    const basis = sult(65, { second: { age: 75 } });
    expectNear(value("annuity-due", { status: "joint" }, basis), 9.4898, 0, 5.1e-5);
    expectNear(
      presentValue(product("whole-life", { status: "joint" }), basis),
      { value: 0.5481, secondMoment: 0.33185 },
      0,
      5.1e-6,
    );
  });

  it("has the factors of uniform deaths, with their limits at zero interest", () => {
    expectNear(uniformDeathFactors(0.05, 12), { alpha: 1.0002, beta: 0.46651 }, 0, 5.1e-6);
    expectNear(uniformDeathFactors(0, 12), { alpha: 1, beta: 11 / 24 }, 1e-15);
  });

  it("gives premiums and reserves with expenses, and floors none at 0", () => {
    const expenses = { initialShare: 0.6, renewalShare: 0.02, initial: 500, renewal: 50 };
    const priced = premiums(product("whole-life", { amount: 1e5 }), sult(45, { expenses }));
    expectNear(priced, { net: 850.96, gross: 977.6 }, 0, 0.05);
    const costly = { initialShare: 0.3, renewalShare: 0.04, initial: 300, renewal: 30 };
    const { grossReserve } = reserves(
      product("whole-life", { amount: 1000 }),
      sult(35, { expenses: costly }),
    );
    expectNear(grossReserve[1], -277.23, 0, 0.05);
  });
});

describe("hard inputs", () => {
  it("ends a table at its first qx of 1", () => {
    const mortality = ofProbabilities(97, [0.4, 0.5, 1, 1]);
    expectNear(value("annuity-due", {}, { mortality, age: 97, interest: 0.05 }), 1.843537, 0, 5e-7);
    expect(
      errorOf(() => value("annuity-due", {}, { mortality, age: 100, interest: 0.05 })),
    ).toMatchObject({
      code: "age-outside-table",
      details: { firstAge: 97, lastAge: 99 },
    });
  });

  it.each([
    ["extend", "closed-by-open-rate"],
    ["cut", "closed-by-cut"],
  ])(
    "closes a table whose last qx is below 1 (%s), and warns only a contract that gets there",
    (closing, code) => {
      const basis = {
        mortality: ofProbabilities(98, [0.3, 0.35, 0.4]),
        age: 98,
        interest: 0,
        closing,
      };
      const whole = presentValue(product("whole-life"), basis);
      expectNear(whole.value, 1, 1e-14);
      expect(codes(whole)).toEqual([code]);
      expect(whole.conventions.lives[0].closing).toMatchObject({ age: 101, reached: true });
      const term = presentValue(product("term", { term: 3 }), basis);
      expectNear(term.value, 0.727, 1e-14);
      expect(codes(term)).toEqual([]);
      expect(codes(presentValue(product("term", { term: 4 }), basis))).toEqual([code]);
    },
  );

  it("warns of a term that outlasts the table, a life beyond the data, and a law cut short", () => {
    expect(codes(presentValue(product("term", { term: 10 }), tiny))).toEqual([
      "contract-outlasts-table",
    ]);
    const late = presentValue(product("annuity-due", { defer: 10 }), tiny);
    expect([late.value, codes(late)]).toEqual([0, ["contract-outlasts-table"]]);
    const beyond = presentValue(product("annuity-due"), {
      ...tiny,
      mortality: ofProbabilities(60, [0.01, 0.011]),
      age: 80,
    });
    expect(beyond.warnings).toMatchObject([{ code: "age-beyond-data", severity: "grave" }]);
    const immortal = presentValue(product("whole-life"), {
      mortality: (_, years) => 0.99 ** years,
      age: 0,
      interest: 0,
    });
    expectNear(immortal.value, 1, 1e-14);
    expect(codes(immortal)).toEqual(["closed-by-limit"]);
  });

  it("values annuities in advance, in arrears and with a guarantee, and names the timing", () => {
    const arrears = presentValue(product("annuity-immediate"), tiny);
    expectNear(
      [value("annuity-due", {}, tiny), arrears.value, value("annuity-due", { guarantee: 2 }, tiny)],
      [2.510204, 1.510204, 2.605442],
      0,
      5e-7,
    );
    expect(arrears.conventions.payments).toEqual([
      { on: "survival", status: "single", timing: "in-arrears", frequency: 1 },
    ]);
    expectNear(
      value("annuity-due", { guarantee: 10 }, tiny),
      (1 - 1.05 ** -10) / (0.05 / 1.05),
      1e-14,
    );
  });

  it("counts the last year of the table", () => {
    const whole = presentValue(product("whole-life"), tiny);
    expectNear(whole, { value: 0.880466, secondMoment: 0.776064 }, 0, 5e-7);
    expectNear(whole.variance, 0.00084327, 0, 5e-9);
  });

  it("works at zero and negative interest", () => {
    expectNear(value("whole-life", {}, { ...tiny, interest: 0 }), 1, 1e-15);
    expectNear(
      value("annuity-due", { frequency: 12 }, { ...tiny, interest: 0 }),
      2.161667,
      0,
      5e-7,
    );
    expectNear(
      value("annuity-due", {}, { ...tiny, interest: -0.02 }),
      1 + 0.9 / 0.98 + 0.72 / 0.98 ** 2,
      1e-14,
    );
  });

  it("keeps the deferral of a probability apart from its span", () => {
    expectNear(deathProbability(tiny, { defer: 1, years: 2 }), 0.9, 1e-15);
    expectNear(deathProbability(tiny, { defer: 2, years: 1 }), 0.72, 1e-15);
  });

  it.each([
    ["exact", 13.086955],
    ["udd", 13.085951],
    ["woolhouse2", 13.091457],
    ["woolhouse3", 13.086955],
  ])("values a monthly annuity by %s, and names it", (fractional, expected) => {
    const result = presentValue(
      product("annuity-due", { frequency: 12 }),
      sult(65, { fractional }),
    );
    expectNear(result.value, expected, 0, 5e-7);
    expect(result.conventions.lives[0].fractional).toBe(fractional);
  });

  it("refuses an age below the table, with its range", () => {
    const mortality = ofProbabilities(18, [0.001, 0.002, 0.003]);
    expect(errorOf(() => value("whole-life", {}, { ...tiny, mortality, age: 17 })).message).toMatch(
      /17 .* from 18 to 20\./,
    );
  });

  it("refuses interest in per cent, and doubts what may be", () => {
    expect(errorOf(() => value("whole-life", {}, { ...tiny, interest: 5 })).message).toMatch(
      /500%.*0\.05/,
    );
    expect(codes(presentValue(product("whole-life"), { ...tiny, interest: 0.5 }))).toEqual([
      "rate-implausible",
    ]);
  });

  it.each([
    ["term", {}, {}, "option-needed"],
    ["whole-life", { term: 10 }, {}, "invalid-option"],
    ["annuity-due", { term: 1.5 }, {}, "broken-period"],
    ["annuity-due", { status: "joint" }, {}, "option-needed"],
    ["annuity-due", { amount: Number.NaN }, {}, "invalid-option"],
    ["annuity-due", { amount: 1e308 }, {}, "value-overflows"],
    ["annuity-due", {}, { fractional: "exact" }, "exact-needs-law"],
    ["annuity-due", {}, { mortality: () => 1.2 }, "survival-invalid"],
  ])("refuses %s with %j on %j", (name, terms, basis, code) => {
    expect(errorOf(() => value(name, terms, { ...tiny, ...basis })).code).toBe(code);
  });
});

describe("mortality", () => {
  const alive = (life, years, fractional) => survivalProbability(life, { years, fractional });

  it.each([
    ["udd", (1 - 0.75 * 0.1) / (1 - 0.25 * 0.1)],
    ["constant-force", 0.9 ** 0.5],
    ["balducci", (1 - 0.75 * 0.1) / (1 - 0.25 * 0.1)],
  ])("is filled in between birthdays by %s", (fractional, expected) => {
    expectNear(alive({ mortality: TINY, age: 0.25 }, 0.5, fractional), expected, 1e-14);
  });

  it("has Balducci's deaths early in the year, and the uniform ones late", () => {
    expectNear(alive({ mortality: TINY, age: 0.25 }, 0.75, "balducci"), 1 - 0.75 * 0.1, 1e-14);
    expectNear(alive({ mortality: TINY, age: 0 }, 0.75, "udd"), 1 - 0.75 * 0.1, 1e-14);
  });

  const select = {
    kind: "select-table",
    select: {
      issueAge: [0, 1],
      qx: [
        [0.01, 0.05],
        [0.02, null],
      ],
    },
    ultimate: ofProbabilities(0, [0.1, 0.2, 0.3, 1]),
  };

  it("takes select rates for their period, then the ultimate ones", () => {
    expectNear(alive({ mortality: select, age: 0 }, 3), 0.99 * 0.95 * 0.7, 1e-14);
    expectNear(alive({ mortality: select, age: 1, selectedAt: 0 }, 2), 0.95 * 0.7, 1e-14);
    expectNear(alive({ mortality: select, age: 1 }, 2), 0.98 * 0.7, 1e-14);
    expect(
      codes(presentValue(product("whole-life"), { ...tiny, mortality: select, age: 2 })),
    ).toEqual(["select-age-outside"]);
  });

  it("says that an ultimate table has no select rates", () => {
    const result = presentValue(product("whole-life"), { ...tiny, selectedAt: 0 });
    expect(codes(result)).toEqual(["no-select-rates"]);
    expect(result.conventions.lives[0].selectedAt).toBeNull();
  });

  it("is rated, loaded and blended", () => {
    expectNear(alive({ mortality: TINY, age: 0, rating: 1 }, 1), 0.8, 1e-15);
    expectNear(alive({ mortality: TINY, age: 0, loading: 1.5 }, 2), 0.85 * 0.7, 1e-15);
    expect(alive({ mortality: TINY, age: 0, loading: 0.5 }, 3)).toBe(0);
    expect(alive({ mortality: TINY, age: 0, loading: 6 }, 2)).toBe(0);
    const blend = {
      kind: "unisex-blend",
      female: TINY,
      male: ofProbabilities(0, [0.2, 0.4, 1]),
      maleShare: 0.25,
    };
    expectNear(alive({ mortality: blend, age: 0 }, 2), 0.875 * 0.75, 1e-15);
  });

  it("improves by age, or by age and year", () => {
    const scale = {
      kind: "improvement-scale",
      sex: null,
      age: [0, 1],
      year: null,
      rates: [[0.1], [0.2]],
    };
    const life = (more) => ({
      mortality: TINY,
      age: 0,
      improvement: { scale, baseYear: 2000, valuationYear: 2002, ...more },
    });
    expectNear(alive(life(), 2), (1 - 0.1 * 0.9 ** 2) * (1 - 0.2 * 0.8 ** 3), 1e-15);
    expectNear(
      alive(life({ basis: "period" }), 2),
      (1 - 0.1 * 0.9 ** 2) * (1 - 0.2 * 0.8 ** 2),
      1e-15,
    );
    const byYear = {
      ...scale,
      year: [2001, 2002],
      rates: [
        [0.1, 0.2],
        [0.3, 0.4],
      ],
    };
    expectNear(
      alive(life({ scale: byYear }), 2),
      (1 - 0.1 * 0.9 * 0.8) * (1 - 0.2 * 0.7 * 0.6 * 0.6),
      1e-15,
    );
  });

  it("follows a cohort through the years, between them, and past the last", () => {
    const flat = (q) => ofProbabilities(0, [q, q, q, q, q, 1]);
    const mortality = {
      kind: "cohort-mortality",
      valuationYear: 2000,
      year: [2000, 2002],
      tables: [flat(0.4), flat(0.1)],
    };
    expectNear(alive({ mortality, age: 0 }, 4), 0.6 * 0.8 * 0.9 * 0.9, 1e-15);
    const doubts = (term) => codes(presentValue(product("term", { term }), { ...tiny, mortality }));
    expect([doubts(3), doubts(4)]).toEqual([[], ["last-year-held"]]);
    expect(
      errorOf(() => alive({ mortality: { ...mortality, valuationYear: 1999 }, age: 0 }, 1)).code,
    ).toBe("year-absent");
  });

  it("keeps an abridged table's survivors, with a warning", () => {
    const mortality = lifeTable(BPS_FEMALE, { sex: "female" });
    const result = presentValue(product("pure-endowment", { term: 20 }), {
      mortality,
      age: 40,
      interest: 0,
    });
    expectNear(result.value, mortality.lx[13] / mortality.lx[9], 1e-12);
    expect(codes(result)).toEqual(["ages-grouped"]);
  });
});

describe("results", () => {
  it("discount on a yield curve, with its last forward rate beyond it", () => {
    const result = presentValue(product("whole-life"), {
      ...tiny,
      interest: { term: [1, 2], spot: [0.02, 0.04] },
    });
    expectNear(result.value, 0.1 / 1.02 + 0.18 / 1.04 ** 2 + (0.72 * 1.02) / 1.04 ** 4, 1e-14);
    expect(codes(result)).toEqual(["curve-extended"]);
  });

  it("list the flows of a contract of one's own", () => {
    const contract = {
      name: "mine",
      streams: [
        { on: "death", amount: [30, 20] },
        { on: "maturity", amount: 5, defer: 2 },
      ],
    };
    expectNear(
      cashFlows(contract, tiny).flows,
      [
        { year: 0, amount: 30, probability: 0.1, discount: 1 / 1.05, value: 3 / 1.05 },
        { year: 1, amount: 20, probability: 0.18, expected: 3.6, value: 3.6 / 1.05 ** 2 },
        { year: 2, amount: 5, probability: 0.72, value: 3.6 / 1.05 ** 2 },
      ],
      1e-14,
    );
  });

  it("agree with the commutation columns", () => {
    const basis = { mortality: SULT_TABLE, age: 20, interest: 0.05 };
    const { Dx, Nx, Sx, Mx, Rx } = commutationColumns(basis);
    expectNear(Dx[0], 1e5 * 1.05 ** -20, 1e-14);
    expectNear(
      [Nx, Sx, Mx, Rx].map((column) => column[25] / Dx[25]),
      ["annuity-due", "increasing-annuity", "whole-life", "increasing"].map((name) =>
        value(name, {}, { ...basis, age: 45 }),
      ),
      1e-12,
    );
  });

  it("are plain data", () => {
    const contract = product("endowment", { term: 5, frequency: 12 });
    for (const result of [presentValue, premiums, reserves, cashFlows])
      expectPlainData(result(contract, sult(40, { expenses: { initial: 1 } })));
    expectPlainData(commutationColumns(tiny));
  });
});
