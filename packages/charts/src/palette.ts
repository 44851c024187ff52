import type { Colour } from "./types.js";

/** Okabe and Ito's colours for colour-blind readers, less the yellow and the black that one of the two backgrounds would hide. */
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const MUTED = "#8a8f98";
const SYMBOLS = ["circle", "square", "triangle", "diamond2", "cross", "wye"] as const;

export const THEMES = {
  light: { ink: "#1c2128", background: "#ffffff" },
  dark: { ink: "#e6e8eb", background: "#16191d" },
  page: { ink: undefined, background: undefined },
} as const;

export type SymbolName = (typeof SYMBOLS)[number];

export function paint(colour: Colour): string {
  if (typeof colour === "number") return PALETTE[colour % PALETTE.length];
  return colour === "ink" ? "currentColor" : MUTED;
}

/** Points differ in shape too, for print without colour. */
export function symbolOf(colour: Colour): SymbolName {
  return SYMBOLS[typeof colour === "number" ? colour % SYMBOLS.length : 0];
}

/** Past the end of the palette its colours return, dotted. */
export function dashesOf(colour: Colour, dashed: boolean): string | undefined {
  if (dashed) return "6 4";
  return typeof colour === "number" && colour >= PALETTE.length ? "1 4" : undefined;
}
