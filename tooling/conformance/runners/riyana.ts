import {
  elandtJohnson,
  expandTable,
  kostakiSplit,
  type Split,
  splitByLaw,
} from "@hayat/degrouping";
import { type LifeTable, lifeTable, rootMeanSquaredError, singleAges } from "@hayat/lifetable-core";
import {
  extendTable,
  gompertz,
  heligmanPollardOldAge,
  type Law,
  type LossName,
  makeham,
  modifiedHeligmanPollardGompertz,
  modifiedHeligmanPollardMakeham,
} from "@hayat/parametric-laws";
import { numbers } from "../../data/csv.js";
import { Fields, recognise } from "../case.js";
import { rowsOf } from "../case-data.js";
import { expectAllClose, expectAtMost, expectClose, expectNamedClose } from "../expect.js";
import { columnsOf, expectColumns } from "./lifetable.js";

const FIRST_AGE = 60;
/** The paper's last group is 110-114. */
const END = 115;

function findingsOf(table: LifeTable, method: string): Fields {
  return new Fields(table.steps.findLast((step) => step.method === method)?.findings);
}

function survivorTable(input: Fields): LifeTable {
  return lifeTable(
    { age: input.numbers("age"), lx: input.numbers("lx") },
    { radix: input.numbers("lx")[0] },
  );
}

/** The paper's R, a and A are Hayat's a, b and c. */
function extended(
  input: Fields,
  law: Law,
): { table: LifeTable; parameters: Record<string, number>; objective: number } {
  const table = extendTable(survivorTable(input), { law, to: END, join: "none", loss: "absolute" });
  const findings = findingsOf(table, law.name);
  const { a, b, c } = findings.record("parameters");
  return { table, parameters: { R: a, a: b, A: c }, objective: findings.number("objective") };
}

function splitOf(testCase: Fields): Split {
  const options = testCase.at("peer.options");
  if (options.has("ages60to74")) return elandtJohnson;
  if (testCase.has("input.standard")) {
    const rows = rowsOf(testCase.at("input.standard"));
    return kostakiSplit(lifeTable({ age: numbers(rows, "age"), qx: numbers(rows, "qx") }));
  }
  const law = recognise<Law>(options.text("law"), [
    [/^q\/\(1-q\) = G\*H\^x/, heligmanPollardOldAge],
    [/^q = G\*H\^x\*exp.* - A\)/, modifiedHeligmanPollardMakeham],
    [/^q = G\*H\^x\*exp/, modifiedHeligmanPollardGompertz],
  ]);
  const loss = recognise<LossName>(options.text("loss"), [
    [/5qx\/5qx - 1/, "relative"],
    [/5qx - 5qx/, "absolute"],
  ]);
  return splitByLaw(law, { from: FIRST_AGE, loss, adjust: false });
}

function expectFit(testCase: Fields, parameters: Record<string, number>, objective: number): void {
  if (testCase.has("tolerance.objective"))
    expectAtMost(
      "objective",
      objective,
      testCase.number("expected.objective"),
      testCase.text("tolerance.objective"),
    );
  if (testCase.has("tolerance.parametersRelative")) {
    expectNamedClose("parameters", parameters, testCase.record("expected.parameters"), {
      relative: testCase.number("tolerance.parametersRelative"),
    });
  }
}

function expandAndCheckFit(testCase: Fields, table: LifeTable): LifeTable {
  const split = splitOf(testCase);
  const expanded = expandTable(table, { split, to: END });
  if (!testCase.has("expected.objective")) return expanded;
  const findings = findingsOf(expanded, split.name);
  expectFit(testCase, findings.record("parameters"), findings.number("objective"));
  return expanded;
}

/** The paper closes its table by letting everybody die within five years of the last age. */
export function runPrintedTable(testCase: Fields): void {
  const [age, lx] = [testCase.numbers("input.age"), testCase.numbers("input.lx")];
  const table = lifeTable(
    { age: [...age, age[age.length - 1] + 5], lx: [...lx, 0] },
    { ax: "half", radix: lx[0] },
  );
  expectColumns(testCase, columnsOf(table));
}

export function runExtrapolation(testCase: Fields): void {
  const law = testCase.text("peer.options.hazard").includes("A +") ? makeham : gompertz;
  const { table, parameters, objective } = extended(testCase.at("input"), law);
  expectFit(testCase, parameters, objective);
  const nqx = testCase.numbers("expected.age").map((age) => table.qx[table.age.indexOf(age)]);
  expectAllClose("nqx", nqx, testCase.numbers("expected.nqx"), {
    relative: testCase.number("tolerance.nqxRelative"),
  });
}

export function runExpansion(testCase: Fields): void {
  const [input, expected, tolerance] = [
    testCase.at("input"),
    testCase.at("expected"),
    testCase.at("tolerance"),
  ];
  const age = input.numbers("age");
  const abridged = lifeTable(
    { age, qx: input.numbers("nqx") },
    { radix: input.number(`l${age[0]}`) },
  );
  const table = expandAndCheckFit(testCase, abridged);
  const first = expected.number("firstAge");
  const ages = singleAges(first, first + expected.numbers("qx").length - 1);
  const estimate = (column: "qx" | "lx"): number[] => ages.map((x) => table[column][x - age[0]]);
  expectAllClose("qx", estimate("qx"), expected.numbers("qx"), {
    relative: tolerance.numberOr("qxRelative", 0),
    absolute: tolerance.numberOr("qxAbsolute", 0),
  });
  const truth = rowsOf(input.at("truth")).filter((row) => ages.includes(Number(row.age)));
  for (const [column, name] of [
    ["qx", "rmseQx"],
    ["lx", "rmseLx"],
  ] as const) {
    expectClose(
      name,
      rootMeanSquaredError(numbers(truth, column), estimate(column)),
      expected.number(name),
      { relative: tolerance.number("rmseRelative") },
    );
  }
}

export function runChain(testCase: Fields): void {
  const { table, parameters } = extended(testCase.at("input"), makeham);
  expectNamedClose("makeham", parameters, testCase.record("expected.makeham"), {
    relative: testCase.number("tolerance.parametersRelative"),
  });
  const { ex } = expandAndCheckFit(testCase, table);
  expectClose("e60", ex[FIRST_AGE - table.age[0]], testCase.number("expected.e60"), {
    absolute: testCase.number("tolerance.e60Absolute"),
  });
}
