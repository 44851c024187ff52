export { chartSvg } from "./chart-svg.js";
export type * from "./types.js";
