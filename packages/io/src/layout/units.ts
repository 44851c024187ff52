import { COUNTS, type Measure } from "../dataset.js";

/** A unit that a heading or a title states. */
export interface Unit {
  /** Rates are per this many. */
  readonly per?: number;
  /** Counts are in units of this many. */
  readonly times?: number;
}

const OF_WHOM = String.raw`(?: (?:population|pop\.?|persons?|people|person-years|inhabitants|penduduk|jiwa|orang|einwohner))?`;
const PER = new RegExp(
  String.raw`(?<![a-z])(?:per|je|pour|por|/)[ _]?(10{0,2}(?:[., ]?000){1,2}|100k?|thousand|mille|seribu|cent)(?![\da-z])${OF_WHOM}|(%|‰)|^(10{0,2}[., ]?000) ?[x*×·]? ?(?=n?[mq][_(]?x)|(?<=[mq][_(]?x\)?) ?[x*×] ?(10{0,2}[., ]?000)$`,
  "i",
);
const TIMES =
  /(?<![a-z])(?:(?:in|dalam)[ _])?(thousands?|ribu(?:an)?|tausend|millions?|juta(?:an)?)(?: (?:jiwa|orang))?(?![a-z])|[(']'?000s?\b|\bin 1[., ]?000s?\b/i;
const PER_WORDS: Readonly<Record<string, number>> = { "%": 100, cent: 100, "100k": 100_000 };

/** The unit that a text states, and the text without it. */
export function unitIn(text: string): { unit: Unit; rest: string } | null {
  const without = (pattern: RegExp): string =>
    text
      .replace(pattern, " ")
      .replace(/[([]\s*[)\]]/, "")
      .trim();
  const per = PER.exec(text)?.slice(1).find(Boolean)?.toLowerCase();
  if (per) {
    const number = PER_WORDS[per] ?? (Number(per.replace(/\D/g, "")) || 1000);
    return { unit: { per: number }, rest: without(PER) };
  }
  const times = TIMES.exec(text);
  if (!times) return null;
  return { unit: { times: /^(mil|jut)/i.test(times[1] ?? "") ? 1e6 : 1000 }, rest: without(TIMES) };
}

const PLAIN_UNITS =
  /^[([]?(no\.?|numbers?|counts?|rates?|years?|persons?|ziffer|anzahl|jahre|jiwa|orang|tahun|[-\u2013\u2014]+|)[)\]]?$/i;

/** Whether a cell of a header holds only a unit, such as `no.` or `per 1,000`. */
export function isUnitLabel(label: string): boolean {
  return PLAIN_UNITS.test(unitIn(label)?.rest ?? label);
}

export function isRate(measure: Measure | null): boolean {
  return measure === "mx" || measure === "improvement" || /^q/.test(measure ?? "");
}

/** The part of a unit that applies to a measure. */
export function unitFor(measure: Measure, { per, times }: Unit): Required<Unit> {
  return {
    per: isRate(measure) ? (per ?? 1) : 1,
    times: COUNTS.includes(measure) ? (times ?? 1) : 1,
  };
}
