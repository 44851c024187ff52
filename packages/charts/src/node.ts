import { DOMParser } from "linkedom";
import { chartSvg as drawInDocument } from "./chart-svg.js";
import type { Chart, DrawOptions } from "./types.js";

export type * from "./types.js";

/** A chart as the text of an SVG, where there is no browser to supply a document. */
export function chartSvg(chart: Chart, options: DrawOptions = {}): string {
  const document = new DOMParser().parseFromString("<svg></svg>", "image/svg+xml");
  return drawInDocument(chart, { ...options, document });
}
