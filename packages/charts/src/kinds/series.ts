import { areaY, line, type Markish } from "@observablehq/plot";
import { drawable } from "../axis.js";
import { type Canvas, drawPlane } from "../frame.js";
import { boxSample, type Key, lineSample } from "../legend.js";
import { dashesOf, paint } from "../palette.js";
import type { Block } from "../text.js";
import type { ChartBand, ChartSeries, SeriesChart } from "../types.js";
import { pointMark, pointSample } from "./points.js";

const BAND_OPACITY = 0.2;

interface Layer extends Key {
  readonly marks: readonly Markish[];
}

function bandLayer(band: ChartBand, place: number, chart: SeriesChart): Layer {
  const { name, colour = 0 } = band;
  const under = (chart.bands ?? [])
    .slice(0, place)
    .filter((other) => (other.colour ?? 0) === colour);
  const [x, y1, y2] = [
    drawable(band.x, chart.x),
    drawable(band.lower, chart.y),
    drawable(band.upper, chart.y),
  ];
  return {
    name,
    sample: boxSample(paint(colour), 1 - (1 - BAND_OPACITY) ** (under.length + 1)),
    marks: [areaY(x, { x, y1, y2, fill: paint(colour), fillOpacity: BAND_OPACITY })],
  };
}

function seriesLayer(series: ChartSeries, place: number, chart: SeriesChart, width: number): Layer {
  const { name, style = "line", colour = place, notes } = series;
  const [x, y] = [drawable(series.x, chart.x), drawable(series.y, chart.y)];
  const r = Math.min(3.2, Math.max(1.5, width / (2.5 * x.length)));
  const isOpen = style === "open-points";
  if (style === "points" || isOpen) {
    const marks = [pointMark({ x, y, r, title: notes }, colour, isOpen)];
    return { name, sample: pointSample(colour, isOpen), marks };
  }
  const isThin = style === "thin";
  const [stroke, dashes] = [paint(colour), dashesOf(colour, style === "dashed")];
  const stroked = line(x, {
    x,
    y,
    stroke,
    strokeDasharray: dashes,
    strokeWidth: isThin ? 1 : 2,
    strokeOpacity: isThin ? Math.max(0.12, Math.min(0.7, 3 / Math.sqrt(chart.series.length))) : 1,
    curve: style === "step" ? "step-after" : "linear",
  });
  const sample = lineSample(stroke, dashes, isThin ? 1 : 2);
  if (style === "line-points") {
    const marks = [stroked, pointMark({ x, y, r, title: notes }, colour)];
    return { name, sample: sample + pointSample(colour), marks };
  }
  // A value between two gaps has no line to show it.
  const isShown = (i: number): boolean => Number.isFinite(x[i] + y[i]);
  const lone = y.map((value, i) => (isShown(i - 1) || isShown(i + 1) ? Number.NaN : value));
  const dots = !isThin && lone.some(Number.isFinite) ? [pointMark({ x, y: lone, r }, colour)] : [];
  return { name, sample, marks: [stroked, ...dots] };
}

export function drawSeries(chart: SeriesChart, canvas: Canvas): Block {
  const { series, bands = [], rules = [] } = chart;
  const shaded = bands.map((band, place) => bandLayer(band, place, chart));
  const drawn = series.map((one, place) => seriesLayer(one, place, chart, canvas.width));
  return drawPlane(canvas, {
    x: chart.x,
    y: chart.y,
    xValues: [...series, ...bands].flatMap(({ x }) => x),
    yValues: [
      ...series.flatMap(({ y }) => y),
      ...bands.flatMap(({ lower, upper }) => [...lower, ...upper]),
    ],
    keys: [...drawn, ...shaded],
    // The first series matters most, so it lies on top.
    marks: [...shaded, ...drawn.toReversed()].flatMap(({ marks }) => marks),
    rules,
  });
}
