export const TIME =
  /(?<!\d)(1[6-9]\d\d|2[01]\d\d)(?:(?: ?(?:[-/\u2013]|--|to|bis|s\/?d) ?|[ _.](?=\d{4}))(\d{4}|\d\d))?(?!\d)/;

/** The first year or span of years in a text, as `2020` or `2020-2022`. */
export function timeIn(text: string): string | null {
  const [, first, last] = TIME.exec(text) ?? [];
  if (first === undefined || last === undefined) return first ?? null;
  if (last.length === 4) return `${first}-${last}`;
  return `${first}-${Number(first) + ((Number(last) - (Number(first) % 100) + 100) % 100)}`;
}

/** The same, if the label holds nothing else but a word such as "Year". */
export function timeOfLabel(label: string): string | null {
  const rest = label.replace(TIME, "").trim();
  return /^((years?|period|tahun|periode|jahr):?)?$/i.test(rest) ? timeIn(label) : null;
}
