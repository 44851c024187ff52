import { type Markish, ruleY, text } from "@observablehq/plot";
import { drawable, FOUR_DIGITS, formatter, isDrawable } from "../axis.js";
import { type Canvas, drawFrame, keysAbove, PADDING, ruleKeys } from "../frame.js";
import { paint } from "../palette.js";
import { type Block, shortened, textWidth } from "../text.js";
import type { RankedSeries, RankingChart, Values } from "../types.js";
import { pointMark, pointSample } from "./points.js";

/** How many rows keep their name at each end of a long list. */
const NAMED_AT_EACH_END = 8;
const TALLEST_MIDDLE = 220;
/** More would fall on the same pixels, and only swell the file. */
const MOST_UNNAMED = 1000;
const LABELS_SHARE = 0.45;

interface Row {
  /** In the chart's labels. */
  readonly index: number;
  /** Of its centre, in pixels from the top of the frame. */
  readonly y: number;
  readonly isNamed: boolean;
}

function rankedIndices({ labels, series, order = "descending", x }: RankingChart): number[] {
  const means = labels.map((_, index) => {
    const values = series.map(({ value }) => value[index]).filter((value) => isDrawable(value, x));
    return values.reduce((total, value) => total + value, 0) / values.length;
  });
  const all = labels.map((_, index) => index);
  if (order === "given") return all;
  const sign = order === "ascending" ? 1 : -1;
  return [
    ...all.filter((i) => !Number.isNaN(means[i])).sort((a, b) => sign * (means[a] - means[b])),
    ...all.filter((i) => Number.isNaN(means[i])),
  ];
}

function layRows(
  indices: readonly number[],
  hidden: number,
  rowHeight: number,
): { rows: Row[]; height: number } {
  let height = 0;
  const rows = indices.map((index, rank) => {
    const isNamed = rank < NAMED_AT_EACH_END || rank >= NAMED_AT_EACH_END + hidden;
    const room = isNamed ? rowHeight : Math.min(6, TALLEST_MIDDLE / hidden);
    height += room;
    return { index, y: height - room / 2, isNamed };
  });
  const stride = Math.ceil(hidden / MOST_UNNAMED);
  const drawn = rows.filter(({ isNamed }, rank) => isNamed || rank % stride === 0);
  return { rows: drawn, height: Math.max(rowHeight, Math.ceil(height)) };
}

function seriesMarks(
  chart: RankingChart,
  { name, value, lower = [], upper = [], colour }: RankedSeries,
  place: number,
  rows: readonly Row[],
): Markish[] {
  const spell = formatter(chart.x, chart.lang, FOUR_DIGITS);
  const hasLimits = chart.series.some((series) => series.lower);
  return [false, true].flatMap((isNamed) => {
    const own = rows.filter((row) => row.isNamed === isNamed);
    const pick = (values: Values): number[] =>
      drawable(
        own.map(({ index }) => values[index]),
        chart.x,
      );
    const [x, x1, x2] = [pick(value), pick(lower), pick(upper)];
    // The intervals of one row would hide each other.
    const shift = isNamed && hasLimits ? 6 * (place - (chart.series.length - 1) / 2) : 0;
    const y = own.map((row) => row.y + shift);
    const title = own.map(({ index }, i) => {
      const limits = Number.isNaN(x1[i] + x2[i]) ? "" : ` (${spell(x1[i])} – ${spell(x2[i])})`;
      return `${chart.labels[index]}${name ? `, ${name}` : ""}: ${spell(x[i])}${limits}`;
    });
    const stroke = paint(colour ?? place);
    const weight = isNamed ? { strokeWidth: 1.6 } : { strokeWidth: 0.7, strokeOpacity: 0.3 };
    return [
      ruleY(y, { y, x1, x2, stroke, ...weight }),
      pointMark({ x, y, r: isNamed ? 3.6 : 1.6, title }, colour ?? place),
    ];
  });
}

export function drawRanking(chart: RankingChart, canvas: Canvas, namedRows: number): Block {
  const { labels, series, rules = [] } = chart;
  const indices = rankedIndices(chart);
  const hidden = labels.length > namedRows ? Math.max(0, labels.length - 2 * NAMED_AT_EACH_END) : 0;
  const others = chart.lang === "id" ? `${hidden} lainnya` : `${hidden} others`;
  const shown = indices.toSpliced(NAMED_AT_EACH_END, hidden).map((index) => labels[index]);
  const widest = [...shown, hidden > 0 ? others : ""].reduce(
    (most, label) => Math.max(most, textWidth(label)),
    0,
  );
  // Long names go above their rows, where they have the whole width.
  const isAbove = widest > LABELS_SHARE * canvas.width;
  const stacked = series.some(({ lower }) => lower) ? 6 * (series.length - 1) : 0;
  const laid = layRows(indices, hidden, 20 + stacked + (isAbove ? 12 : 0));
  const rows = laid.rows.map((row) => ({ ...row, y: row.y + (isAbove ? 8 : 0) }));
  const height = laid.height + (isAbove ? 4 : 0);
  const named = rows.filter(({ isNamed }) => isNamed);
  const label = (names: readonly string[], y: readonly number[], fontStyle?: string): Markish =>
    text(names, {
      text: names.map((name) => shortened(name.replace(/\s+/g, " "), canvas.width - 4 * PADDING)),
      y,
      fontStyle,
      frameAnchor: "left",
      textAnchor: isAbove ? "start" : "end",
      dx: isAbove ? 0 : -8,
      dy: isAbove ? -12 - stacked / 2 : 0,
    });
  const keys = keysAbove(canvas, [
    ...series.map(({ name, colour }, place) => ({ name, sample: pointSample(colour ?? place) })),
    ...ruleKeys(rules),
  ]);
  const namedY = named.map(({ y }) => y);
  const body = drawFrame(
    { ...canvas, top: keys.bottom + 2 },
    {
      x: chart.x,
      xValues: series.flatMap(({ value, lower = [], upper = [] }) => [
        ...value,
        ...lower,
        ...upper,
      ]),
      left: Math.ceil(isAbove ? 2 * PADDING : PADDING + widest + 8),
      height,
      y: { type: "linear", domain: [height, 0], axis: null },
      hasVerticalGrid: true,
      marks: [
        ruleY(namedY, { strokeOpacity: 0.1 }),
        label(shown, namedY),
        hidden > 0 ? label([others], [height / 2], "italic") : null,
        ...series.flatMap((one, place) => seriesMarks(chart, one, place, rows)),
      ],
      rules,
    },
  );
  return { markup: keys.markup + body.markup, bottom: body.bottom };
}
