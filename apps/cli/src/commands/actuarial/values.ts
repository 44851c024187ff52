import { frequencyOf } from "@hayat/io";
import { InvalidArgumentError } from "commander";
import { asList, asNumber, pair } from "../../flags/values.js";

const LONGEST_GRID = 2000;

/** 0.05, or 5%. */
export function asShare(text: string): number {
  const percent = text.trim().endsWith("%");
  // Through the exponent, so that 2.3% is exactly the number 0.023.
  return percent
    ? asNumber(`${asNumber(text.trim().slice(0, -1)).toFixed(12)}e-2`)
    : asNumber(text);
}

/** 65, or 55,60,65, or 20-60, or 20-60:5. */
export function asGrid(text: string, earlier: readonly number[] = []): number[] {
  const values = asList(text).flatMap((item) => {
    const match =
      /^(\d+(?:\.\d+)?) ?(?:-|\u2013|\.\.|:) ?(\d+(?:\.\d+)?)(?::(\d+(?:\.\d+)?))?$/.exec(item);
    if (!match) return [asNumber(item)];
    const [first, last, step] = [Number(match[1]), Number(match[2]), Number(match[3] ?? 1)];
    const length = Math.floor((last - first) / step + 1e-9) + 1;
    if (!(length >= 1 && length <= LONGEST_GRID))
      throw new InvalidArgumentError("Give a range such as 20-60, or 20-60:5 for every fifth.");
    return Array.from({ length }, (_, i) => Number((first + i * step).toFixed(9)));
  });
  if (values.length === 0)
    throw new InvalidArgumentError(
      "Give a number, a list such as 55,60,65, or a range such as 20-60.",
    );
  return [...earlier, ...values];
}

export function asFrequency(text: string): number | "continuous" {
  const frequency = frequencyOf(text.trim());
  if (frequency !== undefined) return frequency;
  throw new InvalidArgumentError("Give the payments a year, such as 12, or continuous.");
}

export function asPolicyColumns(
  text: string,
  earlier: Readonly<Record<string, readonly string[]>> = {},
): Record<string, readonly string[]> {
  const [name, heading] = pair(text, "amount=UP");
  const field = name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
  return {
    ...earlier,
    [field]: [...(Object.hasOwn(earlier, field) ? earlier[field] : []), heading],
  };
}
