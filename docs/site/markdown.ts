/** A fenced sample. A word after the language, as in `csv deaths.csv`, names it as a file. */
export interface Fence {
  readonly kind: "fence";
  readonly language: string;
  readonly file: string | undefined;
  readonly code: string;
}

/** A comment such as `<!-- chart: Caption -->`, which asks for something to be computed. */
export interface Request {
  readonly kind: "chart" | "output" | "table";
  /** A table's name or a chart's caption. */
  readonly argument: string;
  /** The word of `<!-- chart survivors: Caption -->`, for `--chart`. */
  readonly chart?: string;
  /** The copy that follows the comment, for readers of the plain file. Empty if there is none. */
  readonly stored: string;
}

export type Block = (Fence | Request) & {
  readonly source: string;
  readonly start: number;
  readonly line: number;
};

const FENCE =
  /^(?<indent> *)```(?<language>\w*)(?: (?<file>\S+))?\n(?<code>[\s\S]*?)^\k<indent>```$/;
const CHART = /^<!-- chart(?: (?<chart>[\w-]+))?: (?<caption>.+) -->$/;
const OUTPUT = /^<!-- output -->$(?:\s+```text\n(?<printed>[\s\S]*?)^```$)?/;
const TABLE = /^<!-- table: (?<name>.+) -->$(?:\s*(?<rows>(?:\n\|.*)+))?/;
const BLOCK = new RegExp([FENCE, CHART, OUTPUT, TABLE].map(({ source }) => source).join("|"), "gm");

function blockOf(parts: Partial<Record<string, string>>): Fence | Request {
  const { language = "", file, code, caption, chart, printed = "", name, rows = "" } = parts;
  if (code !== undefined) return { kind: "fence", language, file, code };
  if (caption !== undefined) return { kind: "chart", argument: caption, chart, stored: "" };
  if (name !== undefined) return { kind: "table", argument: name, stored: rows.trim() };
  return { kind: "output", argument: "", stored: printed };
}

/** The samples and requests of a page, in order. */
export function blocksOf(page: string): Block[] {
  return [...page.matchAll(BLOCK)].map((match) => ({
    ...blockOf(match.groups ?? {}),
    source: match[0],
    start: match.index,
    line: page.slice(0, match.index).split("\n").length,
  }));
}

/** A page with each block replaced, one after the other. */
export async function replaceBlocks(
  page: string,
  replacement: (block: Block) => Promise<string>,
): Promise<string> {
  let replaced = "";
  let done = 0;
  for (const block of blocksOf(page)) {
    replaced += page.slice(done, block.start) + (await replacement(block));
    done = block.start + block.source.length;
  }
  return replaced + page.slice(done);
}

export type Rows = readonly (readonly string[])[];

/** The first row is the heading. */
export function markdownTable([heading, ...body]: Rows): string {
  return [heading, heading.map(() => "---"), ...body]
    .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

export function tableRows(table: string): Rows {
  return table
    .split("\n")
    .toSpliced(1, 1)
    .map((row) =>
      row
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("\\|", "|")),
    );
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"{]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
