import { type Attributes, element, escaped } from "./markup.js";

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 17;

/** In ems. Node cannot measure text, so these are generous enough for the widest usual sans-serif. */
function letterWidth(letter: string): number {
  if (/[ijlI.,:;'|!· ]/.test(letter)) return 0.32;
  if (/[frt()/-]/.test(letter)) return 0.42;
  if (/[mwMW%…@\u2e80-\u{10ffff}]/u.test(letter)) return 1;
  return /[A-Z+=<>&−×]/.test(letter) ? 0.76 : 0.63;
}

export function textWidth(text: string, size = FONT_SIZE): number {
  return size * [...text].reduce((total, letter) => total + letterWidth(letter), 0);
}

/** Cut in the middle, since names that differ often differ at their end. */
export function shortened(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  const letters = [...text];
  const cut = (kept: number): string =>
    `${letters.slice(0, kept - (kept >> 1)).join("")}…${letters.slice(letters.length - (kept >> 1)).join("")}`;
  let kept = Math.min(letters.length - 1, Math.floor(width / (0.3 * size)));
  while (kept > 1 && textWidth(cut(kept), size) > width) kept--;
  return cut(kept);
}

const MOST_LINES = 4;

export function wrapped(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === MOST_LINES || (lines.length > 0 && textWidth(longer, size) <= width))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => shortened(line, width, size));
}

/** Markup, and how far down the chart it reaches. */
export interface Block {
  readonly markup: string;
  readonly bottom: number;
}

export function paragraph(
  lines: readonly string[],
  { x, top, lineHeight = LINE_HEIGHT }: { x: number; top: number; lineHeight?: number },
  attributes: Attributes = {},
): Block {
  const markup = lines.map((line, i) =>
    element("text", { x, y: top + (i + 0.75) * lineHeight, ...attributes }, escaped(line)),
  );
  return { markup: markup.join(""), bottom: top + lines.length * lineHeight };
}
