import { abridge, lifeTable, singleAges } from "@hayat/lifetable-core";
import { describe, expect, it } from "vitest";
import {
  BPS_FEMALE,
  codes,
  errorOf,
  expectNear,
  expectPlainData,
  expectValidTable,
  PURWIANTI_TABLE_4,
  RIYANA_TABLE_1,
} from "../../../tooling/test/helpers.js";
import * as laws from "../src/index.js";

const {
  defineLaw,
  evaluateLaw,
  extendCoaleKisker,
  extendSexes,
  extendTable,
  fitLaw,
  gompertz,
  heligmanPollard,
  kannisto,
  makeham,
  rankLaws,
} = laws;
const COUNTS = { age: singleAges(60, 69), deaths: [12, 9, 17, 14, 22, 19, 31, 25, 33, 41] };
const SIZES = [1510, 1480, 1455, 1400, 1390, 1310, 1290, 1205, 1180, 1100];
const TRUE = { a: 0.00005, b: 0.1 };

describe("fitting", () => {
  it("matches R's Poisson glm", () => {
    const fit = fitLaw({ ...COUNTS, exposure: SIZES }, { law: gompertz, integration: "midpoint" });
    expectNear(fit.parameters, { a: 1.126701502445e-7, b: 0.1819506239938 }, 1e-4);
    expectNear(
      fit.standardErrors,
      { a: 1.126701502445e-7 * 1.637652922339, b: 0.02473251493115 },
      1e-4,
    );
    expectNear(
      fit,
      {
        objective: 4.507692633867,
        logLikelihood: -26.51544778081,
        aic: 57.03089556163,
        bic: 57.63606574762,
      },
      1e-9,
    );
    expectNear(fit.residuals[0], 0.5261487579831, 1e-4);
    expectPlainData(fit);
  });

  it("matches R's logistic glm", () => {
    const fit = fitLaw({ ...COUNTS, atRisk: SIZES }, { law: laws.heligmanPollardOldAge });
    expect(fit.loss).toBe("binomial");
    expectNear(
      fit,
      {
        parameters: { G: 1.010887921523e-7, H: 1.203598560016 },
        standardErrors: { H: 1.203598560016 * 0.02498968690952 },
      },
      1e-4,
    );
    expectNear(fit, { objective: 4.598737251547, aic: 56.94387950349 }, 1e-9);
  });

  it.each(["log", "relative", "absolute"])(
    "integrates over the groups under the %s loss",
    (loss) => {
      const fit = fitLaw(
        { age: [60, 65, 70, 75, 80], qx: [0.122656, 0.19406, 0.29932, 0.443706, 0.619742] },
        { law: gompertz, loss },
      );
      expectNear(fit.parameters, TRUE, 1e-4);
    },
  );

  it("weighs a group's years by its survivors when the data are central rates", () => {
    const { probabilityOfDying } = evaluateLaw(gompertz, TRUE);
    const age = singleAges(60, 100);
    const {
      age: starts,
      n,
      dx,
      Lx,
    } = abridge(
      lifeTable({ age, qx: age.map((x) => probabilityOfDying(x)) }, { ax: "constant-hazard" }),
    );
    for (const loss of ["poisson", "binomial", "log"])
      expectNear(
        fitLaw({ age: starts, n, deaths: dx, exposure: Lx }, { law: gompertz, loss }).parameters,
        TRUE,
        1e-6,
      );
  });

  it("keeps the accident hump between 10 and 45 unless told otherwise, and warns at a bound", () => {
    const { probabilityOfDying } = evaluateLaw(heligmanPollard, {
      A: 0.001,
      B: 0.02,
      C: 0.12,
      D: 0.004,
      E: 8,
      F: 55,
      G: 2e-5,
      H: 1.1,
    });
    const data = {
      age: singleAges(0, 90),
      qx: singleAges(0, 90).map((x) => probabilityOfDying(x)),
    };
    const fit = fitLaw(data, { law: heligmanPollard });
    expect([fit.parameters.F, fit.standardErrors.F, codes(fit)]).toEqual([
      45,
      null,
      ["parameter-at-bound"],
    ]);
    expectNear(
      fitLaw(data, { law: heligmanPollard, bounds: { F: [10, 100] } }).parameters.F,
      55,
      1e-6,
    );
  });

  it("takes a user's law through the same fitter", () => {
    const own = defineLaw({
      name: "own",
      parameters: { level: [-20, 0], slope: [0.01, 1] },
      value: (x, { level, slope }) => Math.exp(level + slope * x),
      start: { level: -9, slope: 0.1 },
    });
    const data = { ...COUNTS, exposure: SIZES };
    const [mine, theirs] = [fitLaw(data, { law: own }), fitLaw(data, { law: gompertz })];
    expectNear(
      [mine.objective, mine.standardErrors.slope],
      [theirs.objective, theirs.standardErrors.b],
      1e-5,
    );
  });

  it("leaves out a row of weight 0, a missing row, and under the log loss a zero", () => {
    const rates = COUNTS.deaths.map((deaths, row) => deaths / SIZES[row]);
    const fits = [
      fitLaw(
        { age: COUNTS.age, mx: rates },
        { law: gompertz, weights: rates.map((_, row) => Number(row !== 3)) },
      ),
      ...[null, 0].map((value) =>
        fitLaw({ age: COUNTS.age, mx: rates.with(3, value) }, { law: gompertz }),
      ),
    ];
    expect(fits.map(codes)).toEqual([[], ["ages-without-data"], ["zeros-left-out"]]);
    expect(new Set(fits.map(({ objective }) => objective)).size).toBe(1);
  });

  it("returns a failure as a failure", () => {
    const fit = fitLaw(BPS_FEMALE, { law: laws.quadratic, start: { a: -1, b: 0, c: 0 } });
    expect(fit).toMatchObject({ kind: "failed-law-fit", converged: false });
    expect(fit).not.toHaveProperty("parameters");
  });

  it("refuses a likelihood without counts", () =>
    expect(errorOf(() => fitLaw(BPS_FEMALE, { law: gompertz, loss: "poisson" })).code).toBe(
      "loss-needs-counts",
    ));

  it("ranks the law that made the data first, and lists one that cannot be fitted", () => {
    const { cumulativeHazard } = evaluateLaw(makeham, { ...TRUE, c: 0.004 });
    const data = {
      age: [50, 60, 70, 80, 90],
      n: [1, 1, 1, 1, 1],
      exposure: Array(5).fill(1e5),
      deaths: [50, 60, 70, 80, 90].map((x) => Math.round(1e5 * cumulativeHazard(x, 1))),
    };
    const ranking = rankLaws(data, { laws: [gompertz, heligmanPollard, laws.perks, makeham] });
    expect(ranking.fits.map(({ law }) => law)).toEqual(["makeham", "perks", "gompertz"]);
    expect(ranking.refused).toMatchObject([
      { law: "heligman-pollard", error: { code: "too-few-ages" } },
    ]);
  });
});

describe("extension to old age", () => {
  const riyana = lifeTable(RIYANA_TABLE_1);
  const women = lifeTable(BPS_FEMALE, { sex: "female", openAge: 85 });

  it.each([
    [gompertz, { a: 3.86535e-5, b: 0.088312 }, [0.24749, 0.49725, 0.81044, 0.98208]],
    [makeham, { a: 8.43243e-6, b: 0.106716, c: 0.0034902 }, [0.26041, 0.56987, 0.91102, 0.99909]],
  ])("extends Table 1 of Riyana et al. as SciPy does", (law, parameters, nqx) => {
    const table = extendTable(riyana, { law, to: 115, join: "none" });
    expectNear(table.steps.at(-1).findings.parameters, parameters, 2e-5);
    expectNear(
      [80, 90, 100, 110].map((age) => table.qx[table.age.indexOf(age)]),
      nqx,
      0,
      5e-6,
    );
    expect([table.qx.slice(0, 7), table.extrapolatedFrom, table.warnings]).toEqual([
      riyana.qx.slice(0, 7),
      80,
      [],
    ]);
    expectValidTable(table);
  });

  it("warns of the implausible ageing in Purwianti's table", () => {
    expect(
      codes(extendTable(lifeTable(PURWIANTI_TABLE_4, { openAge: 80 }), { law: makeham })),
    ).toContain("implausible-ageing");
  });

  it("joins smoothly: the step in the hazard shrinks, and the law takes over after ten years", () => {
    const age = singleAges(60, 90);
    const table = lifeTable({
      age,
      mx: age.map((x) => 0.01 * Math.exp(0.1 * (x - 60)) * (x >= 85 ? 1.3 : 1)),
    });
    const [smooth, plain] = ["smooth", "none"].map((join) =>
      extendTable(table, { law: gompertz, join, ages: [60, 84] }),
    );
    expectNear(
      [smooth, plain].map(({ mx }) => Math.log(mx[30] / mx[29])),
      [0.1, 0.1 - Math.log(1.3)],
      0,
      0.01,
    );
    expectNear(smooth.mx.slice(40), plain.mx.slice(40), 1e-12);
  });

  it.each(laws.ALL_LAWS.filter(({ span }) => span === "old-age"))(
    "gives a valid table by $name, near BPS's own e85",
    (law) => {
      const table = extendTable(women, { law });
      expectValidTable(table);
      expectNear(table.ex[18], women.ex[18], 0.2);
    },
  );

  it("keeps men above women where separate tails would cross", () => {
    const tableOf = (level, slope, sex) =>
      lifeTable(
        {
          age: singleAges(65, 85),
          mx: singleAges(65, 85).map((x) => level * Math.exp(slope * (x - 65))),
        },
        { sex },
      );
    const [female, male] = [tableOf(0.008, 0.125, "female"), tableOf(0.018, 0.095, "male")];
    const crosses = (tables) =>
      tables.male.qx.slice(0, -1).some((q, row) => q < tables.female.qx[row]);
    expect(
      crosses({
        female: extendTable(female, { law: kannisto }),
        male: extendTable(male, { law: kannisto }),
      }),
    ).toBe(true);
    for (const law of [kannisto, makeham, laws.weibull, laws.heligmanPollardOldAge])
      expect(crosses(extendSexes({ female, male }, { law }))).toBe(false);
  });

  it("follows Coale and Kisker: a rise that falls linearly, to a set rate at 110", () => {
    const age = singleAges(70, 85);
    const table = lifeTable(
      { age, mx: age.map((x) => 0.03 * Math.exp(0.1 * (x - 70))) },
      { sex: "female", ax: "constant-hazard" },
    );
    const { mx } = extendCoaleKisker(table, { to: 112 });
    const s = -(Math.log(mx[14] / 0.8) + 26 * 0.1) / 325;
    expectNear(
      [Math.log(mx[15] / mx[14]), Math.log(mx[25] / mx[24]), mx[40], mx[41]],
      [0.1, 0.1 + 10 * s, 0.8, 0.8],
      1e-9,
    );
  });

  it("refuses to continue rates that fall with age", () => {
    const table = lifeTable({ age: [80, 85, 90, 95, 100], mx: [1.06, 0.83, 0.69, 0.58, 0.48] });
    expect(errorOf(() => extendTable(table, { law: kannisto })).code).toBe("mortality-not-rising");
  });
});
