import { textWidth } from "./text.js";
import type { Axis, ChartLanguage, Values } from "./types.js";

/** An axis with its range and ticks settled. */
export interface Scale {
  readonly type: "linear" | "log";
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
  readonly format: (value: number) => string;
}

type Look = Omit<Axis, "label">;

export function isDrawable(value: number | null | undefined, { scale }: Look): value is number {
  return typeof value === "number" && Number.isFinite(value) && (scale !== "log" || value > 0);
}

/** Plot leaves a gap at NaN. */
export function drawable(values: Values, axis: Look): number[] {
  return values.map((value) => (isDrawable(value, axis) ? value : Number.NaN));
}

export function formatter(
  { format, names }: Look,
  lang: ChartLanguage = "en",
  digits = 10,
): (value: number) => string {
  const style = format === "percent" ? "percent" : "decimal";
  const make = (notation: "standard" | "scientific"): Intl.NumberFormat =>
    new Intl.NumberFormat("en", {
      style,
      notation,
      maximumSignificantDigits: digits,
      useGrouping: format !== "whole",
    });
  const [plain, scientific] = [make("standard"), make("scientific")];
  return (value) => {
    if (names) return names[value] ?? "";
    const size = Math.abs(value);
    const isExtreme = size >= 1e12 || (size > 0 && size < 1e-6);
    const text = (isExtreme ? scientific : plain).format(value + 0).replaceAll("-", "−");
    return lang === "id" ? text.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : text;
  };
}

/** The least of 1, 2 and 5 times a power of ten that reaches this size. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size * 0.999) ?? 10);
}

export function multiples(step: number, low: number, high: number): number[] {
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

function ticksOf(axis: Look, [low, high]: readonly [number, number], most: number): number[] {
  if (axis.scale === "log" && high / low >= 8) {
    const powers = multiples(1, Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)));
    const within = (factors: readonly number[]): number[] =>
      powers
        .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
        .filter((tick) => tick >= low && tick <= high);
    const [fine, decades] = [within([1, 2, 5]), within([1])];
    if (fine.length <= most + 1 || decades.length < 2) return fine;
    return decades.filter((_, i) => i % Math.ceil(decades.length / (most + 1)) === 0);
  }
  const step = roundStep((high - low) / most);
  return multiples(axis.format === "whole" || axis.names ? Math.max(1, step) : step, low, high);
}

export function extent(values: Values, axis: Look): [number, number] | null {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!isDrawable(value, axis)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : null;
}

/** With a margin, a share of the range, so that no point sits on the frame. */
function domainOf(axis: Look, values: Values, margin: number): [number, number] {
  const isLog = axis.scale === "log";
  const range = extent([...values, ...(axis.include ?? [])], axis) ?? [1, 1];
  const [low, high] = isLog ? range.map(Math.log) : range;
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  const alone = isLog || axis.format === "whole" ? 1 : Math.abs(high) / 10 || 1;
  const room = isFlat ? alone : margin * (high - low);
  if (isLog) return [Math.exp(low - room), Math.exp(high + room)];
  return [low === 0 && !isFlat && axis.include?.includes(0) ? 0 : low - room, high + room];
}

export function scaleOf(
  axis: Look,
  values: Values,
  layout: { length: number; isHorizontal: boolean; margin: number; lang?: ChartLanguage },
): Scale {
  const domain = domainOf(axis, values, layout.margin);
  const format = formatter(axis, layout.lang);
  const isCrowded = (ticks: readonly number[]): boolean =>
    layout.isHorizontal &&
    ticks.some((tick) => (textWidth(format(tick)) + 14) * ticks.length > layout.length);
  let most = Math.max(3, Math.round(layout.length / (layout.isHorizontal ? 50 : 32)));
  while (most > 2 && isCrowded(ticksOf(axis, domain, most))) most--;
  return { type: axis.scale ?? "linear", domain, ticks: ticksOf(axis, domain, most), format };
}
