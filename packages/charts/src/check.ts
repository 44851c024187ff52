import { checkChoice, checkLength, checkNumber } from "@hayat/diagnostics";
import type { Chart, Colour, SeriesStyle } from "./types.js";

const KINDS: readonly Chart["kind"][] = ["series-chart", "bar-chart", "ranking-chart", "heat-map"];

const STYLES: readonly SeriesStyle[] = [
  "line",
  "dashed",
  "thin",
  "step",
  "points",
  "open-points",
  "line-points",
];

function checkColour(colour: Colour | undefined): void {
  if (typeof colour === "string") checkChoice("colour", colour, ["ink", "muted"]);
  else checkNumber("colour", colour ?? 0, { integer: true, min: 0 });
}

/** Columns of unequal length would be drawn against the wrong places, without a sign of it. */
export function checkChart(chart: Chart): void {
  checkChoice("kind", chart.kind, KINDS);
  checkChoice("lang", chart.lang ?? "en", ["en", "id"]);
  for (const { colour } of chart.kind === "heat-map" ? [] : chart.series) checkColour(colour);
  if (chart.kind === "series-chart") {
    for (const { x, y, notes = x, style = "line" } of chart.series) {
      checkLength("y", y, x.length);
      checkLength("notes", notes, x.length);
      checkChoice("style", style, STYLES);
    }
    for (const { x, lower, upper, colour } of chart.bands ?? []) {
      checkColour(colour);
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
