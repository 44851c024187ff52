import type { Cell, Sheet } from "@hayat/io";
import { type Presenter, recordPresenter, rounded } from "../../present.js";
import { expectancyRecord, expectancySentence } from "../model-presenter.js";
import { tableSheet } from "../table-presenter.js";
import type { AreaEstimate } from "./census.js";

function prefixed(
  prefix: string,
  values: Readonly<Record<string, number>> = {},
): Record<string, number> {
  return Object.fromEntries(
    Object.entries(values).map(([method, value]) => [`${prefix}_${method}`, value]),
  );
}

function spreadOf({ e0ByMethod }: AreaEstimate): number | null {
  const values = Object.values(e0ByMethod);
  return values.length > 1 ? Math.max(...values) - Math.min(...values) : null;
}

function briefRecord({
  basis,
  table,
  interval,
  corrected,
  child,
  adult,
  k,
}: AreaEstimate): Record<string, Cell> {
  return {
    basis,
    ...expectancyRecord(table, interval),
    e0_corrected: corrected?.ex[0] ?? null,
    q0_5: child?.q0_5 ?? null,
    q15_45: adult?.rate.q15_45 ?? null,
    completeness: adult?.completeness ?? null,
    k,
  };
}

function fullRecord(area: AreaEstimate): Record<string, Cell> {
  const { method, child, adult, e0ByMethod, warningCodes } = area;
  return {
    ...briefRecord(area),
    method,
    child_method: child?.method ?? null,
    child_date: child?.date ?? null,
    child_level: child?.level ?? null,
    adult_method: adult?.method ?? null,
    adult_date: adult?.date ?? null,
    q15_35: adult?.rate.q15_35 ?? null,
    e0_spread: spreadOf(area),
    warnings: warningCodes.join(" "),
    ...prefixed(adult?.completeness === null ? "q15_45" : "completeness", adult?.byMethod),
    ...prefixed("e0", e0ByMethod),
  };
}

function notes(area: AreaEstimate): string[] {
  const { basis, method, table, interval, corrected, child, adult } = area;
  const spread = spreadOf(area);
  const inputs = {
    "child-and-adult": "both estimates",
    child: "5q0 alone",
    adult: "the adult estimate alone",
  };
  const completeness = adult?.completeness
    ? `, at a completeness of ${rounded(adult.completeness)}`
    : "";
  return [
    child && `5q0 = ${rounded(child.q0_5)} (${child.method}).`,
    adult &&
      `${adult.rate.q15_45 ? "45q15" : "35q15"} = ${rounded(adult.rate.q15_45 ?? adult.rate.q15_35 ?? 0)} (${adult.method}${completeness}).`,
    `${method} on ${inputs[basis]}: ${expectancySentence(table, interval)}.`,
    corrected &&
      `The corrected table, from both estimates, has e0 = ${corrected.ex[0].toFixed(2)}.`,
    spread !== null &&
      `On both estimates, the relational models' e0 span ${spread.toFixed(1)} years.`,
  ].filter((line) => typeof line === "string");
}

function sheet({ table, corrected }: AreaEstimate): Sheet {
  return tableSheet(
    table,
    corrected
      ? { mx_corrected: corrected.mx, qx_corrected: corrected.qx, ex_corrected: corrected.ex }
      : {},
  );
}

export const censusPresenters: Readonly<Record<"table" | "summary", Presenter<AreaEstimate>>> = {
  table: {
    sheet,
    tables: ({ table }) => [{ table }],
    columns: (areas) => sheet(areas.find(({ corrected }) => corrected) ?? areas[0]).columns,
    summary: briefRecord,
    notes,
  },
  summary: recordPresenter((area) => [fullRecord(area)], { summary: briefRecord, notes }),
};
