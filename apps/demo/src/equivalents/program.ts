import type { OfferedJob } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import type { Task } from "../questions.js";

/** Each job's function and presenter, and the presenter's usual `output` if it has several. */
const CALLS: Readonly<Record<OfferedJob, readonly [string, string, string?]>> = {
  table: ["buildTables", "tablePresenter"],
  fit: ["fitLaws", "lawRankingPresenter"],
  curve: ["fitCurves", "curveRankingPresenter"],
  model: ["modelTables", "modelPresenters", "table"],
  census: ["censusTables", "censusPresenters", "table"],
  forecast: ["forecastPopulations", "forecastPresenters", "rates"],
  price: ["priceTables", "pricePresenter"],
};

const IO_NAMES = ["joinDatasets", "openDataset", "openDatasets", "poolDataset"];

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).flatMap(([name, part]) =>
    part === undefined ? [] : `${name}: ${literal(part)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

/** The lines that read the files into `data`, and for a census any of children into `children`. */
function readingLines({ input, job }: Task, hasChildren: boolean): string[] {
  const { pool, ...corrections } = input.corrections;
  const options = { ...corrections, summary: job === "model" || undefined };
  const names = input.sources.map(({ file }) => file.name);
  const pooled = (data: string): string =>
    pool ? `poolDataset(${data}, ${literal({ column: pool })})` : data;
  if (names.length === 1) {
    const [file] = names;
    const read = `await openDataset(createReadStream(${literal(file)}), ${literal({ file, ...options })})`;
    return [`const data = ${pooled(read)};`];
  }
  const read = `await openDatasets(files, ${literal(options)})`.replace(", {})", ")");
  return [
    `const names = ${literal(names)};`,
    "const files = names.map((name) => ({ name, content: () => createReadStream(name) }));",
    ...(hasChildren
      ? [
          `const sorted = separateChildren(${read});`,
          `const data = ${pooled("joinDatasets(sorted.counts)")};`,
          `const children = ${pooled("joinDatasets(sorted.children)")};`,
        ]
      : [`const data = ${pooled(`joinDatasets(${read})`)};`]),
  ];
}

/** A program that writes what the page offers as CSV. */
export function programOf(task: Task, childrenSources: readonly number[], lang: Language): string {
  const { input, job, options, output } = task;
  const [run, presenter, usual] = CALLS[job];
  const hasFiles = input.sources.length > 0;
  const hasChildren = input.sources.some(({ id }) => childrenSources.includes(id));
  const reading = hasFiles ? readingLines(task, hasChildren) : [];
  const ofIo = IO_NAMES.filter((name) => reading.some((line) => line.includes(`${name}(`)));
  const ofWorkflows = [run, "exportBatch", presenter, ...(hasFiles ? [] : ["NO_DATA"])];
  if (hasChildren) ofWorkflows.push("separateChildren");
  const settings = [literal(options).slice(2, -2), hasChildren && "children"].filter(Boolean);
  const args = [hasFiles ? "data" : "NO_DATA", settings.length > 0 && `{ ${settings.join(", ")} }`];
  const view = usual ? `${presenter}.${output ?? usual}` : presenter;
  const format = literal({ format: "csv", lang: lang === "en" ? undefined : lang });
  return [
    ...(hasFiles ? ['import { createReadStream } from "node:fs";'] : []),
    'import { writeFile } from "node:fs/promises";',
    ...(hasFiles ? [`import { ${ofIo.join(", ")} } from "@hayat/io";`] : []),
    `import { ${ofWorkflows.join(", ")} } from "@hayat/workflows";`,
    "",
    ...reading,
    `const batch = await ${run}(${args.filter(Boolean).join(", ")});`,
    `await writeFile("result.csv", exportBatch(batch, ${view}, ${format}));`,
  ].join("\n");
}
