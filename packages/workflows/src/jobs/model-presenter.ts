import type { Cell, Sheet } from "@hayat/io";
import { type LifeTable, probabilityOfDying, summaryRates } from "@hayat/lifetable-core";
import type { ExpectancyInterval } from "@hayat/relational-models";
import { type Presenter, recordPresenter, sheetOfRecords } from "../present.js";
import { spellParameters } from "./fit.js";
import type { ModelResult, ModelTable } from "./model.js";
import { tableSheet } from "./table-presenter.js";

export function expectancyRecord(
  table: LifeTable,
  interval: ExpectancyInterval | null,
): Record<string, Cell> {
  return { e0: table.ex[0], e0_lower: interval?.lower ?? null, e0_upper: interval?.upper ?? null };
}

export function expectancySentence(table: LifeTable, interval: ExpectancyInterval | null): string {
  const limits =
    interval &&
    ` (${interval.level}% interval ${interval.lower.toFixed(1)} to ${interval.upper.toFixed(1)}, with a model error of ${interval.modelError.toFixed(1)} years)`;
  return `e0 = ${table.ex[0].toFixed(2)}${limits ?? ""}`;
}

function summaryRecord({ method, parameters, table, interval }: ModelTable): Record<string, Cell> {
  const { q0_1, q0_5, q15_45 } = summaryRates(table);
  const [l15, q60_20] = [
    1 - probabilityOfDying(table, { from: 0, to: 15 }),
    probabilityOfDying(table, { from: 60, to: 80 }),
  ];
  return {
    method,
    ...expectancyRecord(table, interval),
    q0_1,
    q0_5,
    l15,
    q15_45,
    q60_20,
    ...parameters,
  };
}

function tablesSheet({ tables }: ModelResult): Sheet {
  const sheets = tables.map(({ table }) => tableSheet(table));
  if (tables.length === 1) return sheets[0];
  return {
    columns: ["method", ...sheets[0].columns],
    rows: sheets.flatMap(({ rows }, i) => [...rows].map((row) => [tables[i].method, ...row])),
  };
}

const shared = {
  summary: ({ tables }: ModelResult): Record<string, Cell> => summaryRecord(tables[0]),
  notes: ({ tables }: ModelResult): string[] =>
    tables.map(
      ({ method, parameters, table, interval }) =>
        `${method} ${spellParameters(parameters)}: ${expectancySentence(table, interval)}.`,
    ),
};

function familyRecords({ families }: ModelResult): Record<string, Cell>[] {
  return (families ?? []).map(({ family, logitResidual, childGap, adultGap }) => ({
    family,
    logit_residual: logitResidual,
    child_gap: childGap,
    adult_gap: adultGap,
  }));
}

export const modelPresenters: Readonly<
  Record<"table" | "summary" | "families", Presenter<ModelResult>>
> = {
  table: {
    ...shared,
    sheet: tablesSheet,
    tables: ({ tables }) => tables,
    columns: (results) =>
      tablesSheet(results.find(({ tables }) => tables.length > 1) ?? results[0]).columns,
    readable: (result) =>
      result.tables.length > 1
        ? sheetOfRecords(result.tables.map(summaryRecord))
        : tablesSheet(result),
  },
  summary: recordPresenter(({ tables }) => tables.map(summaryRecord), shared),
  families: recordPresenter(familyRecords, {
    summary: (result) => familyRecords(result)[0],
    notes: () => [
      "The nearest family first. A gap is ln(observed/model) of 4q1 given 1q0, or of the adult rate given 5q0.",
    ],
  }),
};
