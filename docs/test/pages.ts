import { readFileSync } from "node:fs";
import { join } from "node:path";
import { blocksOf } from "../site/markdown.js";
import { ROOT, readablePages } from "../site/places.js";

export const PAGES = readablePages().map((file) => {
  const text = readFileSync(join(ROOT, file), "utf8");
  return { file, text, blocks: blocksOf(text) };
});
