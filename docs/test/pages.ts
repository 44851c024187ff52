import { readFileSync } from "node:fs";
import { join } from "node:path";
import { blocksOf } from "../site/markdown.js";
import { foldersWith, ROOT, writtenPages } from "../site/places.js";

/** Every page that a user reads. */
export const PAGES = [
  "README.md",
  ...writtenPages().map((page) => `docs/${page}`),
  ...foldersWith("README.md").map((folder) => `${folder}/README.md`),
].map((file) => {
  const text = readFileSync(join(ROOT, file), "utf8");
  return { file, text, blocks: blocksOf(text) };
});
