import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Block, blocksOf, escapeHtml, markdownTable } from "./markdown.js";
import { callsHayat, commandsOf, type SampleFolder, sampleFolder } from "./sample-folder.js";
import { computedTable } from "./tables.js";

/** Stores a chart, and returns its address on the site. */
export type SaveChart = (svg: string) => string;

const MOST_LINES = 30;

/** A long output loses its middle. */
function shortened(output: string): string {
  const lines = output.trimEnd().split("\n");
  if (lines.length <= MOST_LINES) return lines.join("\n");
  return [...lines.slice(0, 8), "…", ...lines.slice(-8)].join("\n");
}

async function figure(
  caption: string,
  command: string,
  folder: SampleFolder,
  save: SaveChart,
): Promise<string> {
  await folder.run(`${command} --plot site-chart.svg`);
  const svg = readFileSync(join(folder.path, "site-chart.svg"), "utf8");
  // The chart's own text alternative, which is already escaped.
  const description = /<desc[^>]*>([^<]*)</.exec(svg)?.[1].replaceAll('"', "&quot;");
  const text = escapeHtml(caption);
  const image = `<img src="${save(svg)}" alt="${description ?? text}">`;
  return `<figure>${image}<figcaption>${text}</figcaption></figure>`;
}

/** A page with each of its requests answered by the packages. */
export async function fillPage(page: string, save: SaveChart): Promise<string> {
  const folder = sampleFolder();
  let command = "";
  const answer = async (block: Block): Promise<string> => {
    if (block.kind === "fence") {
      folder.save(block);
      command = commandsOf(block).findLast(callsHayat) ?? command;
      return block.source;
    }
    if (block.kind === "table") return markdownTable(await computedTable(block.argument));
    if (command === "") throw new Error(`No command comes before line ${block.line}.`);
    if (block.kind === "chart") return figure(block.argument, command, folder, save);
    return `\`\`\`text\n${shortened(await folder.run(command))}\n\`\`\``;
  };
  try {
    let filled = "";
    let done = 0;
    for (const block of blocksOf(page)) {
      filled += page.slice(done, block.start) + (await answer(block));
      done = block.start + block.source.length;
    }
    return filled + page.slice(done);
  } finally {
    folder.remove();
  }
}
