import { element, escaped } from "./markup.js";
import { type Block, LINE_HEIGHT, shortened, textWidth } from "./text.js";

/** One entry of a legend. */
export interface Key {
  readonly name: string | undefined;
  /** Markup centred on the origin, at most 22 pixels wide. */
  readonly sample: string;
}

const SAMPLE_WIDTH = 22;
const GAP = { afterSample: 6, afterName: 16 };

export function lineSample(stroke: string, dashes?: string, thickness = 2): string {
  const style = { stroke, "stroke-width": thickness, "stroke-dasharray": dashes };
  return element("path", { d: "M-11,0h22", ...style });
}

export function boxSample(fill: string, opacity?: number): string {
  return element("rect", { x: -8, y: -5, width: 16, height: 10, fill, "fill-opacity": opacity });
}

/** Plot's own legends are HTML, so these are laid out here, in rows. */
export function legend(keys: readonly Key[], left: number, top: number, width: number): Block {
  const entries: string[] = [];
  const seen = new Set<string>();
  let [x, row] = [0, 0];
  for (const { name, sample } of keys) {
    if (!name || seen.has(name)) continue;
    seen.add(name);
    const indent = SAMPLE_WIDTH + GAP.afterSample;
    const text = shortened(name, width - indent);
    const length = indent + textWidth(text);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const place = [left + x + SAMPLE_WIDTH / 2, top + (row + 0.5) * LINE_HEIGHT].map(Math.round);
    const label = element("text", { x: indent - SAMPLE_WIDTH / 2, y: 4 }, escaped(text));
    entries.push(element("g", { transform: `translate(${place})` }, sample + label));
    x += length + GAP.afterName;
  }
  const height = seen.size > 0 ? (row + 1) * LINE_HEIGHT + 6 : 0;
  return { markup: entries.join(""), bottom: top + height };
}
