// A module of its own, so that the charts and the report stay out of the first load.
import type { Batch } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import { batchCharts, describeMethods, groupCharts, reportHtml } from "@hayat/workflows/report";
import type { ReportDraft, Shown } from "../questions.js";
import type { Outcome } from "./jobs.js";

/** No text of a user's can imitate it, since the report escapes angle brackets. */
const GAP = "<chart/>";

export function visualsOf(
  batch: Batch<unknown>,
  group: number | null,
  lang: Language,
): Pick<Shown, "charts" | "methods"> {
  const shown = group === null ? batch : { ...batch, results: [batch.results[group]] };
  return {
    charts: group === null ? batchCharts(batch, { lang }) : groupCharts(batch, group, { lang }),
    methods: describeMethods(shown, { lang }),
  };
}

export function reportDraft(
  { batch, presenter }: Outcome,
  options: { readonly command: string; readonly lang: Language },
): ReportDraft {
  const drawings: ReportDraft["drawings"][number][] = [];
  const html = reportHtml(batch, presenter, {
    ...options,
    draw: (...drawing) => `${GAP}${drawings.push(drawing) - 1}${GAP}`,
  });
  const pieces = html.split(GAP);
  return {
    parts: pieces.filter((_, i) => i % 2 === 0),
    drawings: pieces.filter((_, i) => i % 2 === 1).map((index) => drawings[Number(index)]),
  };
}
