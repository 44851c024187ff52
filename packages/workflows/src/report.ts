export {
  batchCharts,
  describeMethods,
  groupCharts,
  type LanguageOptions,
  overviewCharts,
} from "./report/charts.js";
export type { MethodNote, ResultChart } from "./report/view.js";
