// Load this with `import()` alone: the plotting library takes longer to load than most jobs to run.
import { chartSvg } from "@hayat/charts/node";
import type { Batch, Presenter } from "@hayat/workflows";
import {
  reportHtml as drawnReport,
  type LanguageOptions,
  mainChart,
  type ReportOptions,
} from "@hayat/workflows/report";

export function reportHtml<T>(
  batch: Batch<T>,
  presenter: Presenter<T>,
  options: Omit<ReportOptions, "draw">,
): string {
  return drawnReport(batch, presenter, { ...options, draw: chartSvg });
}

export function plotSvg(
  batch: Batch<unknown>,
  { title, ...options }: LanguageOptions & { readonly chart?: string; readonly title?: string },
): string {
  const chart = mainChart(batch, options);
  return `${chartSvg({ ...chart, title: title || chart.title })}\n`;
}
