import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ALL_CURVES } from "@hayat/continuous-fit";
import { readDataset } from "@hayat/io";
import { ALL_LAWS } from "@hayat/parametric-laws";
import { fitCurves, LAW_NAMES, lawNamed } from "@hayat/workflows";
import { allMessages } from "./codes.js";
import { escapeHtml, type Rows } from "./markdown.js";
import { ROOT } from "./places.js";

/** A citation without its journal or title. */
function authors(citation: string): string {
  return /^.*?\(\d{4}\)/.exec(citation)?.[0] ?? citation.replace(/,.*/, " et al.");
}

function laws(): Rows {
  const rows = LAW_NAMES.map((name) => {
    const { formula, span, citation } = lawNamed(name, "law");
    return [`\`${name}\``, formula, span.replace("-", " "), authors(citation)];
  });
  return [["`--law`", "Formula", "For", "Source"], ...rows];
}

function lawSources(): Rows {
  const citations = new Set(ALL_LAWS.map(({ citation }) => citation));
  return [["Source"], ...[...citations].sort().map((citation) => [citation])];
}

function curves(): Rows {
  return [
    ["`--curve`", "Formula"],
    ...ALL_CURVES.map(({ name, formula }) => [`\`${name}\``, formula]),
  ];
}

/** Purwianti et al., Table 5: R² and e0. */
const PURWIANTI_PRINTED: Readonly<Record<string, readonly [string, string]>> = {
  "exponential-logit": ["0.9970", "72.17"],
  weibull: ["0.9970", "73.74"],
  "log-logistic": ["0.9947", "74.90"],
  gamma: ["0.9384", "87.56"],
};

async function purwianti(): Promise<Rows> {
  const file = readFileSync(join(ROOT, "apps/cli/examples/purwianti-table-4.csv"));
  const batch = await fitCurves(readDataset(file), { curves: Object.keys(PURWIANTI_PRINTED) });
  const [result] = batch.results;
  if (!result.ok) throw new Error(result.error.message);
  const rows = result.value.curves.map(({ curve, r2, e0, e0Conditional }) => {
    const [printedR2, printedE0] = PURWIANTI_PRINTED[curve];
    const cells = [printedR2, r2?.toFixed(4), printedE0, e0Conditional?.toFixed(2), e0?.toFixed(2)];
    return [`\`${curve}\``, ...cells.map((cell) => cell ?? "")];
  });
  return [["Curve", "Printed R²", "`r2`", "Printed e0", "`e0_conditional`", "`e0`"], ...rows];
}

const LABELS: Readonly<Record<string, string>> = { caution: "warning", grave: "serious warning" };

function spellTemplate(template: string): string {
  return escapeHtml(template)
    .replace(/[*_[\\]/g, "\\$&")
    .replace(/`([^`]+)`/g, "<code>$1</code>")
    .replace(/&#123;(\w+)\}/g, "<var>$1</var>");
}

function codes(): Rows {
  const messages = allMessages();
  const rows = [...new Set(messages.map(({ code }) => code))].map((name) => {
    const own = messages.filter(({ code }) => code === name);
    const kinds = new Set(own.flatMap(({ kinds }) => kinds).map((kind) => LABELS[kind] ?? kind));
    const templates = new Set(own.map(({ template }) => spellTemplate(template)));
    return [
      `<code id="${name}">${name}</code><br>${[...kinds].join(", ")}`,
      [...templates].map((template) => `<p>${template}</p>`).join(""),
    ];
  });
  return [["Code", "Message"], ...rows];
}

const TABLES: Readonly<Record<string, () => Rows | Promise<Rows>>> = {
  laws,
  "law-sources": lawSources,
  curves,
  purwianti,
  codes,
};

/** What a page gets for `<!-- table: NAME -->`. */
export async function computedTable(name: string): Promise<Rows> {
  if (name in TABLES) return TABLES[name]();
  throw new Error(`There is no table ${name}. Choose from ${Object.keys(TABLES).join(", ")}.`);
}
