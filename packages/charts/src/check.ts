import { checkChoice, checkLength } from "@hayat/diagnostics";
import type { Chart } from "./types.js";

const KINDS: readonly Chart["kind"][] = ["series-chart", "bar-chart", "ranking-chart", "heat-map"];

/** Columns of unequal length would be drawn against the wrong places, without a sign of it. */
export function checkChart(chart: Chart): void {
  checkChoice("kind", chart.kind, KINDS);
  if (chart.kind === "series-chart") {
    for (const { x, y } of chart.series) checkLength("y", y, x.length);
    for (const { x, lower, upper } of chart.bands ?? []) {
      checkLength("lower", lower, x.length);
      checkLength("upper", upper, x.length);
    }
  } else if (chart.kind === "bar-chart") {
    checkLength("to", chart.to, chart.from.length);
    for (const { y } of chart.series) checkLength("y", y, chart.from.length);
  } else if (chart.kind === "ranking-chart") {
    for (const { value, lower = value, upper = value } of chart.series)
      for (const [name, column] of Object.entries({ value, lower, upper }))
        checkLength(name, column, chart.labels.length);
  } else {
    checkLength("xEdges", chart.xEdges, chart.values.length + 1);
    for (const column of chart.values) checkLength("yEdges", chart.yEdges, column.length + 1);
  }
}
