export type Cell = string | number | boolean | null;

/** A table to be written. Its rows may be made one at a time, as they are read. */
export interface Sheet {
  readonly columns: readonly string[];
  readonly rows: Iterable<readonly Cell[]>;
}

const CHARACTERS_A_PIECE = 1 << 16;

/** Joins lines into pieces of a size that is cheap to write: a large file does not fit one string. */
export function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < CHARACTERS_A_PIECE) continue;
    yield piece;
    piece = "";
  }
  if (piece !== "") yield piece;
}

/** A label without the characters that would break its line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}
