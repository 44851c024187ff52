import { type RenderFunction, scale } from "@observablehq/plot";
import { extent, formatter, isDrawable, multiples, roundStep } from "../axis.js";
import { type Canvas, drawPlane, PADDING } from "../frame.js";
import { element, escaped, pixels, SVG_NAMESPACE } from "../markup.js";
import { type Block, paragraph, textWidth, wrapped } from "../text.js";
import type { HeatMap } from "../types.js";

/** Values between two breaks share a colour. There is one more colour than there are breaks. */
interface Classes {
  readonly breaks: readonly number[];
  readonly colours: readonly string[];
}

function lookOf({ colour }: HeatMap): { scale: "log" | "linear"; format?: "percent" } {
  return { scale: colour.scale === "log" ? "log" : "linear", format: colour.format };
}

function breaksOf(chart: HeatMap): number[] {
  const values = chart.values.flat().filter((value) => isDrawable(value, lookOf(chart)));
  if (chart.colour.scale === "diverging") {
    const sizes = Float64Array.from(values, Math.abs).sort();
    const step = roundStep((sizes[Math.floor(0.98 * sizes.length)] || 1) / 6);
    const reach = Math.max(step, sizes[Math.floor(0.98 * sizes.length)] ?? 0);
    return multiples(step, -reach, reach);
  }
  const [low, high] = extent(values, lookOf(chart)) ?? [1, 1];
  if (low === high) return [low];
  if (chart.colour.scale === "linear" || high / low < 10)
    return multiples(roundStep((high - low) / 14), low, high);
  return multiples(1, Math.floor(Math.log10(low)), Math.log10(high))
    .flatMap((power) =>
      (high / low > 1e7 ? [1] : [1, 2, 5]).map((one) => Number(`${one}e${power}`)),
    )
    .filter((value) => value > low && value < high);
}

function classesOf(chart: HeatMap): Classes {
  const breaks = breaksOf(chart);
  const ramp = scale({
    color:
      chart.colour.scale === "diverging"
        ? { type: "linear", scheme: "burd", domain: [-0.5, breaks.length + 0.5] }
        : { type: "linear", scheme: "viridis", domain: [0, breaks.length] },
  });
  return { breaks, colours: [...breaks, null].map((_, place) => ramp.apply(place)) };
}

/** One path for each colour: an element for each cell would take a megabyte for a century of single ages. */
function cellsMark(chart: HeatMap, { breaks, colours }: Classes): RenderFunction {
  const look = lookOf(chart);
  const classOf = (value: number | null): number =>
    isDrawable(value, look) ? breaks.findLastIndex((edge) => value >= edge) + 1 : -1;
  return (_index, scales, _values, _dimensions, { document }) => {
    const xs = chart.xEdges.map((edge) => pixels(scales.x?.(edge)));
    const ys = chart.yEdges.map((edge) => pixels(scales.y?.(edge)));
    const paths = colours.map(() => "");
    for (const [i, column] of chart.values.entries()) {
      const classes = column.map(classOf);
      for (let start = 0, end = 1; start < classes.length; end++) {
        if (classes[end] === classes[start]) continue;
        if (classes[start] >= 0)
          paths[classes[start]] += `M${xs[i]},${ys[start]}H${xs[i + 1]}V${ys[end]}H${xs[i]}Z`;
        start = end;
      }
    }
    const group = document.createElementNS(SVG_NAMESPACE, "g");
    group.setAttribute("shape-rendering", "crispEdges");
    for (const [place, outline] of paths.entries()) {
      if (!outline) continue;
      const path = group.appendChild(document.createElementNS(SVG_NAMESPACE, "path"));
      path.setAttribute("d", outline);
      path.setAttribute("fill", colours[place]);
    }
    return group;
  };
}

function colourKey(chart: HeatMap, { breaks, colours }: Classes, { width, top }: Canvas): Block {
  const label = paragraph(wrapped(chart.colour.label, width - 2 * PADDING), { x: PADDING, top });
  const step = Math.min(440, width - 3 * PADDING) / colours.length;
  const y = label.bottom + 2;
  const boxes = colours.map((fill, place) =>
    element("rect", { x: PADDING + place * step, y, width: step, height: 10, fill }),
  );
  const names = breaks.map(formatter(lookOf(chart), chart.lang));
  const needed = Math.ceil((Math.max(...names.map((name) => textWidth(name))) + 8) / step);
  // The labels fall on 0 and on powers of ten where they can.
  const every = chart.colour.scale === "log" && needed > 1 ? 3 * Math.ceil(needed / 3) : needed;
  const anchor = breaks.includes(0)
    ? breaks.indexOf(0)
    : Math.max(
        0,
        breaks.findLastIndex((edge) => Number.isInteger(Math.log10(edge))),
      );
  const ticks = names.map((name, place) => {
    const x = PADDING + (place + 1) * step;
    if ((place - anchor) % every !== 0 || x < textWidth(name) / 2) return "";
    const tick = element("path", { d: `M${pixels(x)},${y}v14`, stroke: "currentColor" });
    return tick + element("text", { x, y: y + 26, "text-anchor": "middle" }, escaped(name));
  });
  return { markup: label.markup + boxes.join("") + ticks.join(""), bottom: y + 36 };
}

export function drawHeatMap(chart: HeatMap, canvas: Canvas): Block {
  const classes = classesOf(chart);
  const key = colourKey(chart, classes, canvas);
  const body = drawPlane(
    { ...canvas, top: key.bottom },
    {
      x: chart.x,
      y: chart.y,
      xValues: chart.xEdges,
      yValues: chart.yEdges,
      keys: [],
      marks: [cellsMark(chart, classes)],
      rules: chart.rules ?? [],
      isFilled: true,
    },
  );
  return { markup: key.markup + body.markup, bottom: body.bottom };
}
