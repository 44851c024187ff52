import type { Cell, Sheet } from "@hayat/io";
import type { LifeTable, MethodStep } from "@hayat/lifetable-core";
import { type Presenter, rounded, sheetOfColumns } from "../present.js";
import type { TableResult } from "./table.js";

const COLUMNS = ["age", "n", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"] as const;

export function tableSheet(
  table: LifeTable,
  more: Readonly<Record<string, readonly Cell[]>> = {},
): Sheet {
  return sheetOfColumns({
    ...Object.fromEntries(COLUMNS.map((name) => [name, table[name]])),
    ...more,
  });
}

function describeStep({ method, options, findings }: MethodStep, firstAge: number): string {
  if (method === "life-table") {
    const source = options.from === "deaths" ? "deaths and exposure" : options.from;
    const infant =
      firstAge === 0 && options.infant !== "none" ? `, ${options.infant} in childhood` : "";
    return `Built from ${source}; ax ${options.axGiven ? "as given, else " : ""}by the rule ${options.ax}${infant}.`;
  }
  if (
    typeof findings.expectancyChange === "number" &&
    typeof findings.largestQxChange === "number"
  ) {
    const tail = findings.tail ? `, with a ${findings.tail} tail` : "";
    const groups =
      findings.largestQxChange < 1e-12
        ? "every group keeps its qx"
        : `a group's qx by at most ${rounded(findings.largestQxChange)}`;
    return `Single years by ${method}${tail}: e${firstAge} changes by ${findings.expectancyChange.toFixed(3)}, and ${groups}.`;
  }
  if (method === "truncate") return `Open from age ${options.openAge}.`;
  if (method === "abridge") return "Abridged.";
  if (typeof options.lambda === "number")
    return `Graduated by ${method}, with lambda ${rounded(options.lambda)}.`;
  return `From age ${options.from}, a ${method} tail${options.coherent ? " fitted to both sexes together" : ""}.`;
}

export function describeSteps(steps: readonly MethodStep[], firstAge: number): string[] {
  return steps.map((step) => describeStep(step, firstAge));
}

export const tablePresenter: Presenter<TableResult> = {
  sheet({ table, intervals }) {
    if (!intervals) return tableSheet(table);
    return tableSheet(table, {
      qx_lower: intervals.qx.lower,
      qx_upper: intervals.qx.upper,
      ex_lower: intervals.ex.lower,
      ex_upper: intervals.ex.upper,
    });
  },
  tables: ({ table }) => [{ table }],
  summary({ table: { age, qx, ex }, intervals }) {
    const limits = intervals && {
      [`e${age[0]}_lower`]: intervals.ex.lower[0],
      [`e${age[0]}_upper`]: intervals.ex.upper[0],
    };
    return {
      ...(age[0] === 0 && age[1] === 1 ? { q0: qx[0] } : {}),
      [`e${age[0]}`]: ex[0],
      ...limits,
      ...(age.includes(60) ? { e60: ex[age.indexOf(60)] } : {}),
    };
  },
  notes({ table, intervals }) {
    const lines = describeSteps(table.steps, table.age[0]);
    if (!intervals) return lines;
    return [
      ...lines,
      `${intervals.level}% intervals: exact Poisson limits for qx, and ${intervals.method} for ex, with the open interval's term.`,
    ];
  },
};
