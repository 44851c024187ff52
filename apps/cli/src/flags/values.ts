// The parsers of flag values. Whether a value is in range is for the libraries to say.
import { type Condition, readDate } from "@hayat/io";
import { InvalidArgumentError } from "commander";

export function asNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number, with a point as its decimal mark.");
}

export function asNumberOrName(text: string): number | string {
  return /^[\d.]/.test(text) ? asNumber(text) : text;
}

/** Values between commas, added to those of the flag's earlier uses. Commas in brackets stay, as in GM(1,3). */
export function asList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/,(?![^(]*\))/).map((item) => item.trim())].filter(Boolean);
}

export function asNumbers(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...asList(text).map(asNumber)];
}

export function asRange(text: string): [number, number] {
  const match = /^(\d+(?:\.\d+)?)(?:(?:-|\u2013|\.\.)(\d+(?:\.\d+)?)|\+)$/.exec(text.trim());
  if (match) return [Number(match[1]), Number(match[2] ?? Number.MAX_SAFE_INTEGER)];
  throw new InvalidArgumentError("Give a range such as 60-95.");
}

export function pair(text: string, example: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals > 0) return [text.slice(0, equals).trim(), text.slice(equals + 1).trim()];
  throw new InvalidArgumentError(`Write it like ${example}.`);
}

export function asConditions(text: string, earlier: readonly Condition[] = []): Condition[] {
  const [column, value] = pair(text, "sex=female");
  return [...earlier, { column, value }];
}

export function asBounds(
  text: string,
  earlier: Readonly<Record<string, [number, number]>> = {},
): Record<string, [number, number]> {
  const [name, range] = pair(text, "F=10..100");
  const [lower, upper = lower] = range.split("..").map(asNumber);
  if (lower > upper) throw new InvalidArgumentError("Put the lower bound first.");
  return { ...earlier, [name]: [lower, upper] };
}

export function asDate(text: string): number {
  const date = readDate(text.trim());
  if (date !== null) return date;
  throw new InvalidArgumentError("Give a date such as 2010-05-15 or 2010.37.");
}

export function asPeriod(text: string): [number, number] {
  const dates = text.split("..").map(asDate);
  if (dates.length === 2 && dates[0] < dates[1]) return [dates[0], dates[1]];
  throw new InvalidArgumentError("Give two dates in order, such as 2009-01-01..2010-05-15.");
}

export function asYears(text: string, earlier: readonly number[] = []): number[] {
  const years = asList(text).flatMap((item) => {
    const [first, last] = /^\d+$/.test(item) ? [Number(item), Number(item)] : asRange(item);
    if (last < first || last - first > 200)
      throw new InvalidArgumentError("Give years such as 1918,2020-2022.");
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  return [...earlier, ...years];
}

export function asRangeOrAuto(text: string): [number, number] | "auto" {
  return text === "auto" ? text : asRange(text);
}

export function asOrder(text: string): [number, number, number] | "auto" {
  if (text === "auto") return text;
  const match = /^\(?(\d+), ?(\d+), ?(\d+)\)?$/.exec(text.trim());
  if (match) return [Number(match[1]), Number(match[2]), Number(match[3])];
  throw new InvalidArgumentError("Give p,d,q such as 0,1,1, or auto.");
}

export function asDecimalMark(text: string): "." | "," {
  if (text === "." || text === "point" || text === "dot") return ".";
  if (text === "," || text === "comma") return ",";
  throw new InvalidArgumentError("Give point or comma.");
}
