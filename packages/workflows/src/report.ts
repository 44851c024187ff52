export {
  batchCharts,
  describeMethods,
  groupCharts,
  type LanguageOptions,
  mainChart,
  overlayCharts,
  overviewCharts,
} from "./report/charts.js";
export { groupNameIn } from "./report/groups/names.js";
export type { Draw } from "./report/html/figures.js";
export { type ReportOptions, reportHtml } from "./report/html/report.js";
export type { MethodNote, ResultChart } from "./report/view.js";
