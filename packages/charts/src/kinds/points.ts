import { type DotOptions, dot, type Markish } from "@observablehq/plot";
import { element } from "../markup.js";
import { paint, type SymbolName, symbolOf } from "../palette.js";
import type { Colour } from "../types.js";

/** Plot's symbols at the size of a legend. */
const OUTLINES: Readonly<Record<SymbolName, string>> = {
  circle: "M3.5,0A3.5,3.5,0,1,1,-3.5,0A3.5,3.5,0,1,1,3.5,0",
  square: "M-3.1,-3.1h6.2v6.2h-6.2Z",
  triangle: "M0,-5.4L4.7,2.7L-4.7,2.7Z",
  diamond2: "M0,-4.4L4.4,0L0,4.4L-4.4,0Z",
  cross: "M-4.2,-1.4h2.8v-2.8h2.8v2.8h2.8v2.8h-2.8v2.8h-2.8v-2.8h-2.8Z",
  wye: "M1.7,1V4.3H-1.7V1L-4.6,-0.7L-2.9,-3.6L0,-1.9L2.9,-3.6L4.6,-0.7Z",
};

function filling(colour: Colour, isOpen: boolean): { fill: string; stroke?: string } {
  return isOpen ? { fill: "none", stroke: paint(colour) } : { fill: paint(colour) };
}

export function pointSample(colour: Colour, isOpen = false): string {
  return element("path", { d: OUTLINES[symbolOf(colour)], ...filling(colour, isOpen) });
}

export function pointMark(
  channels: Pick<DotOptions, "title"> & { x: readonly number[]; y: readonly number[]; r: number },
  colour: Colour,
  isOpen = false,
): Markish {
  return dot(channels.x, {
    ...channels,
    ...filling(colour, isOpen),
    strokeWidth: isOpen ? 1.2 : undefined,
    symbol: symbolOf(colour),
  });
}
