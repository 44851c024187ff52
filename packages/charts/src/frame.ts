import {
  axisX,
  axisY,
  gridX,
  gridY,
  type Markish,
  type PlotOptions,
  plot,
  ruleX,
  ruleY,
} from "@observablehq/plot";
import { type Scale, scaleOf } from "./axis.js";
import { type Key, legend, lineSample } from "./legend.js";
import { marksOf, type PlottedNode } from "./markup.js";
import { type Block, paragraph, textWidth, wrapped } from "./text.js";
import type { Axis, ChartDocument, ChartLanguage, Rule, Values } from "./types.js";

export const PADDING = 12;
const TICK_ROOM = 24;

/** The part of the image that lies under the title. */
export interface Canvas {
  readonly document: ChartDocument;
  readonly width: number;
  readonly top: number;
  readonly lang: ChartLanguage | undefined;
}

export interface Frame {
  readonly x: Axis;
  readonly xValues: Values;
  readonly left: number;
  readonly height: number;
  readonly y: PlotOptions["y"];
  readonly marks: readonly Markish[];
  readonly rules: readonly Rule[];
  /** Whether the marks fill the frame, so that it has no margin and no grid. */
  readonly isFilled?: boolean;
  readonly hasVerticalGrid?: boolean;
}

export function ruleKeys(rules: readonly Rule[]): Key[] {
  return rules.map(({ name, dashed }) => ({
    name,
    sample: lineSample("currentColor", dashed ? "4 3" : undefined, 1),
  }));
}

function ruleMark({ x, y, dashed }: Rule): Markish {
  const style = { strokeOpacity: 0.7, strokeDasharray: dashed ? "4 3" : undefined };
  return x === undefined ? ruleY([y], style) : ruleX([x], style);
}

/** The ticks are named through `text`, since Plot blanks some `tickFormat` labels on a log scale. */
function guides({ ticks, format }: Scale, along: "x" | "y", hasGrid: boolean): Markish[] {
  const options = { text: format, tickSize: 4, label: null };
  return along === "x"
    ? [hasGrid ? gridX(ticks) : null, axisX(ticks, options)]
    : [hasGrid ? gridY(ticks) : null, axisY(ticks, options)];
}

export function keysAbove(canvas: Canvas, keys: readonly Key[]): Block {
  return legend(keys, PADDING, canvas.top, canvas.width - 2 * PADDING);
}

/** The marks over an x axis with its label. */
export function drawFrame({ document, width, top, lang }: Canvas, frame: Frame): Block {
  const { left, height, isFilled = false, hasVerticalGrid = false, rules } = frame;
  const length = width - left - 2 * PADDING;
  const layout = { length, isHorizontal: true, margin: isFilled ? 0 : 0.025, lang };
  const x = scaleOf(frame.x, [...frame.xValues, ...rules.map((rule) => rule.x ?? null)], layout);
  const overhang = textWidth(x.format(x.ticks.at(-1) ?? 0)) / 2;
  const marginRight = Math.ceil(Math.max(2 * PADDING, overhang));
  const bottom = top + height + TICK_ROOM;
  const plotted = plot({
    document: document as PlotOptions["document"],
    width,
    height: bottom,
    marginTop: top,
    marginRight,
    marginBottom: TICK_ROOM,
    marginLeft: left,
    x: { type: x.type, domain: x.domain },
    y: frame.y,
    marks: [...guides(x, "x", hasVerticalGrid), ...frame.marks, ...rules.map(ruleMark)],
  });
  const lines = wrapped(frame.x.label, width - 2 * PADDING);
  const halfLabel = Math.max(0, ...lines.map((line) => textWidth(line))) / 2;
  const centre = Math.min((left + width - marginRight) / 2, width - PADDING - halfLabel);
  const label = paragraph(lines, { x: centre, top: bottom }, { "text-anchor": "middle" });
  const marks = marksOf(plotted as unknown as PlottedNode);
  return { markup: `<g text-anchor="middle">${marks}</g>${label.markup}`, bottom: label.bottom };
}

export interface Plane extends Omit<Frame, "left" | "height" | "y"> {
  readonly y: Axis;
  readonly yValues: Values;
  readonly keys: readonly Key[];
}

/** A legend, and the marks between two labelled axes. */
export function drawPlane(canvas: Canvas, plane: Plane): Block {
  const { width, lang } = canvas;
  const { isFilled = false, rules } = plane;
  const keys = keysAbove(canvas, [...plane.keys, ...ruleKeys(rules)]);
  const label = paragraph(wrapped(plane.y.label, width - 2 * PADDING), {
    x: PADDING,
    top: keys.bottom,
  });
  const height = Math.round(Math.min(380, Math.max(210, 0.45 * width)));
  const layout = { length: height, isHorizontal: false, margin: isFilled ? 0 : 0.04, lang };
  const y = scaleOf(plane.y, [...plane.yValues, ...rules.map((rule) => rule.y ?? null)], layout);
  const widest = Math.max(0, ...y.ticks.map((tick) => textWidth(y.format(tick))));
  const body = drawFrame(
    { ...canvas, top: label.bottom + 10 },
    {
      ...plane,
      left: Math.ceil(PADDING + widest + 8),
      height,
      y: { type: y.type, domain: y.domain },
      marks: [...guides(y, "y", !isFilled), ...plane.marks],
    },
  );
  return { markup: keys.markup + label.markup + body.markup, bottom: body.bottom };
}
