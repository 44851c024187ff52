export { ALL_CURVES } from "./all-curves.js";
export { type CurveModel, modelCurve, type Outline } from "./curve-model.js";
export { type CurveTableOptions, curveTable } from "./curve-table.js";
export {
  type ConvergedCurveFit,
  type CurveFit,
  type CurveFitOptions,
  type CurveRankingOptions,
  type FailedCurveFit,
  fitCurve,
  rankCurves,
  type Survivors,
} from "./fit-curve.js";
export { lawCurve } from "./law-curve.js";
export * from "./models/index.js";
export { monotoneCurve } from "./monotone-curve.js";
export { type CurveBasis, type SurvivalCurve, survivalCurve } from "./survival-curve.js";
