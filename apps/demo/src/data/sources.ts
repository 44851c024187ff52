import type { Source } from "../questions.js";
import type { Words } from "../words.js";

/** A source, with what only the page needs to know of it. */
export interface Chosen extends Source {
  /** Where an example comes from. */
  readonly origin?: Words;
  readonly pasted?: string;
}

let lastId = 0;

export function chosenFiles(files: readonly File[]): Chosen[] {
  return files.map((file) => ({ id: ++lastId, file }));
}

export function exampleFile(name: string, text: string, origin: Words): Chosen {
  return { id: ++lastId, file: new File([text], name), origin };
}

export function pastedCells(text: string): Chosen {
  return { id: ++lastId, file: new File([text], "pasted.tsv"), pasted: text };
}

/** A file replaces an earlier one of its name, as when it has been mended and chosen again. */
export function withAdded(sources: readonly Chosen[], added: readonly Chosen[]): Chosen[] {
  return [...new Map([...sources, ...added].map((source) => [source.file.name, source])).values()];
}
