import { readFileSync } from "node:fs";
import {
  type Basis,
  type Contract,
  deathProbability,
  type Expenses,
  type FractionalMethod,
  type Frequency,
  type Mortality,
  type PremiumOptions,
  type ProductName,
  premiums,
  presentValue,
  product,
  reserves,
  type Status,
  survivalProbability,
  uniformDeathFactors,
} from "@hayat/actuarial";
import { HayatError } from "@hayat/diagnostics";
import { readDataset } from "@hayat/io";
import { lifeTable } from "@hayat/lifetable-core";
import { evaluateLaw, makeham } from "@hayat/parametric-laws";
import { sharedPath } from "../../shared-folder.js";
import { CannotRun, type Fields } from "../case.js";
import { expectResults } from "../expect.js";

const INSURANCES: Readonly<Record<string, ProductName>> = {
  wholeLife: "whole-life",
  term: "term",
  endowment: "endowment",
  pureEndowment: "pure-endowment",
};

const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A case that names no age at selection is on the ultimate rates. */
function tableOf(source: Fields, selected: boolean): Mortality {
  const where = ["year", "sex"]
    .filter((column) => source.has(column))
    .map((column) => ({ column, value: String(source.at(column).value) }));
  const [series] = readDataset(readFileSync(sharedPath(source.text("file"))), { where }).series;
  if (series.kind !== "series") throw new HayatError(series.error);
  const { age, values, select, last } = series;
  const ultimate = lifeTable(values.qx ? { age, qx: values.qx } : { age, lx: values.lx ?? [] }, {
    last: last ?? "closed",
  });
  return select && selected ? { kind: "select-table", select, ultimate } : ultimate;
}

function mortalityOf(input: Fields): Mortality {
  const source = input.at("mortality");
  if (source.has("file")) return tableOf(source, input.has("selectedAtAge"));
  if (source.has("qx")) {
    const qx = source.numbers("qx");
    const age = source.has("age")
      ? source.numbers("age")
      : qx.map((_, row) => source.numberOr("firstAge", 0) + row);
    return lifeTable({ age, qx }, { last: "closed" });
  }
  if (!/^(makeham|gompertz)$/.test(source.text("law")))
    throw new CannotRun(`unknown law ${source.text("law")}`);
  // The cases write the force as A + B·c^x.
  return evaluateLaw(makeham, {
    a: source.number("B"),
    b: Math.log(source.number("c")),
    c: source.numberOr("A", 0),
  }).survival;
}

function frequencyOf(input: Fields, name: string): Frequency {
  return input.textOr(name) === "continuous" ? "continuous" : input.numberOr(name, 1);
}

function expensesOf(given: Fields): Expenses {
  const names: Readonly<Record<string, keyof Expenses>> = {
    firstYearFixed: "initial",
    renewalFixed: "renewal",
    firstYearShareOfPremium: "initialShare",
    renewalShareOfPremium: "renewalShare",
  };
  return Object.fromEntries(
    Object.entries(given.record("expenses")).map(([name, amount]) => {
      if (!(name in names)) throw new CannotRun(`unknown expense ${name}`);
      return [names[name], amount];
    }),
  );
}

function basisOf(input: Fields): Basis & PremiumOptions {
  const [age, secondAge] = input.has("ages") ? input.numbers("ages") : [input.number("age")];
  return {
    mortality: mortalityOf(input),
    age,
    second: secondAge === undefined ? undefined : { age: secondAge },
    selectedAt: input.numberOr("selectedAtAge", undefined),
    interest: input.numberOr("interest", 0),
    fractional: input.has("fractional")
      ? (kebab(input.text("fractional")) as FractionalMethod)
      : undefined,
    premiumTerm: input.numberOr("premiumTerm", undefined),
    premiumFrequency: frequencyOf(input, "premiumFrequency"),
    expenses: input.has("expenses") ? expensesOf(input) : undefined,
  };
}

function contractOf(input: Fields, kind: string): Contract {
  const annuity = /^(arrears|immediate)$/.test(input.textOr("timing"))
    ? "annuity-immediate"
    : "annuity-due";
  const name = kind === "annuity" ? annuity : INSURANCES[kind];
  if (!name) throw new CannotRun(`unknown quantity ${kind}`);
  const contract = product(name, {
    amount: input.numberOr("benefit", 1),
    term: input.numberOr("term", null),
    defer: input.numberOr("deferral", 0),
    frequency: frequencyOf(input, "frequency"),
    growth: input.numberOr("growth", 0),
    guarantee: input.numberOr("guarantee", 0),
    status: kebab(input.textOr("status", "single")) as Status,
  });
  const step = input.numberOr("benefitStep", 0);
  const lastStep = step * (input.numberOr("term", 1) - 1);
  return {
    ...contract,
    streams: contract.streams.map((stream) =>
      stream.on === "maturity"
        ? { ...stream, amount: Number(stream.amount) + lastStep }
        : { ...stream, step },
    ),
  };
}

function fundedValue(input: Fields, quantity: string): number {
  const [contract, basis] = [contractOf(input, input.text("product")), basisOf(input)];
  if (quantity === "netReserve" || quantity === "grossReserve")
    return reserves(contract, basis)[quantity][input.number("duration")];
  const { net, gross, lossVariance } = premiums(contract, basis);
  const payments =
    input.textOr("premiumBasis") === "per payment" ? input.numberOr("premiumFrequency", 1) : 1;
  if (quantity === "netPremium") return net / payments;
  if (quantity === "grossPremium") return gross / payments;
  if (quantity === "lossStandardDeviation") return Math.sqrt(lossVariance);
  throw new CannotRun(`unknown quantity ${quantity}`);
}

function valueOfCase(input: Fields): number {
  const quantity = input.text("quantity");
  if (quantity === "alpha" || quantity === "beta")
    return uniformDeathFactors(input.number("interest"), frequencyOf(input, "frequency"))[quantity];
  if (input.has("product")) return fundedValue(input, quantity);
  const basis = basisOf(input);
  if (quantity === "qx")
    return deathProbability(basis, {
      ...basis,
      years: input.numberOr("term", 1),
      defer: input.numberOr("deferral", 0),
    });
  if (quantity === "lx") {
    const age = input.number("radixAge");
    return (
      input.number("radix") *
      survivalProbability({ ...basis, age }, { ...basis, years: basis.age - age })
    );
  }
  const { value, secondMoment, variance } = presentValue(contractOf(input, quantity), basis);
  return input.textOr("moment") === "variance"
    ? variance
    : input.numberOr("moment", 1) === 2
      ? secondMoment
      : value;
}

export function runActuarialCase(testCase: Fields): void {
  expectResults(testCase, { value: valueOfCase(testCase.at("input")) });
}
