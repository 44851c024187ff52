import { rect } from "@observablehq/plot";
import { drawable, FOUR_DIGITS, formatter } from "../axis.js";
import { type Canvas, drawPlane } from "../frame.js";
import { boxSample } from "../legend.js";
import { paint } from "../palette.js";
import type { Block } from "../text.js";
import type { BarChart } from "../types.js";

export function drawBars(chart: BarChart, canvas: Canvas): Block {
  const { from, to, series, rules = [] } = chart;
  // Gains stack upwards from zero and losses downwards.
  const [above, below] = [from.map(() => 0), from.map(() => 0)];
  const spell = formatter(chart.y, chart.lang, FOUR_DIGITS);
  const inset = canvas.width / from.length > 6 ? 0.5 : 0;
  const layers = series.map(({ name, y, colour }, place) => {
    const values = drawable(y, chart.y);
    const y1 = values.map((value, bar) => (value < 0 ? below : above)[bar]);
    const y2 = values.map((value, bar) => y1[bar] + value);
    for (const [bar, value] of values.entries())
      if (Number.isFinite(value)) (value < 0 ? below : above)[bar] = y2[bar];
    const fill = paint(colour ?? place);
    const title = values.map((value) => `${name ? `${name}: ` : ""}${spell(value)}`);
    const box = { x1: from, x2: to, y1, y2, insetLeft: inset, insetRight: inset };
    return { name, sample: boxSample(fill), mark: rect(from, { ...box, fill, title }) };
  });
  return drawPlane(canvas, {
    x: chart.x,
    y: { ...chart.y, include: [0, ...(chart.y.include ?? [])] },
    xValues: [...from, ...to],
    yValues: [...above, ...below],
    keys: layers,
    marks: layers.map(({ mark }) => mark),
    rules: [{ y: 0 }, ...rules],
  });
}
