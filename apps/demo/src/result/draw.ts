import type { Chart, DrawOptions } from "@hayat/charts";

export type Draw = (chart: Chart, options: DrawOptions) => string;

/** Null if the code could not be fetched. */
export async function loadCharts(): Promise<Draw | null> {
  const charts = await import("@hayat/charts").catch(() => null);
  return charts && ((chart, options) => charts.chartSvg(chart, { ...options, document }));
}
