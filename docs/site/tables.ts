import { ALL_CURVES } from "@hayat/continuous-fit";
import { ALL_LAWS } from "@hayat/parametric-laws";
import { LAW_NAMES, lawNamed } from "@hayat/workflows";
import { allMessages } from "./codes.js";
import { escapeHtml, type Rows } from "./markdown.js";
import { PAPER_TABLES } from "./paper-tables.js";
import type { Printed } from "./sample-folder.js";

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

const LABELS: Readonly<Record<string, string>> = { caution: "warning", grave: "serious warning" };

function spellTemplate(template: string): string {
  return escapeHtml(template)
    .replace(/[*_[\\]/g, "\\$&")
    .replace(/`([^`]+)`/g, "<code>$1</code>")
    .replace(/&#123;(\w+)\}/g, "<var>‹$1›</var>");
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

const TABLES: Readonly<Record<string, (printed: Printed) => Rows | Promise<Rows>>> = {
  laws,
  "law-sources": lawSources,
  curves,
  codes,
  ...PAPER_TABLES,
};

/** What a page gets for `<!-- table: NAME -->`. */
export async function computedTable(name: string, printed: Printed): Promise<Rows> {
  if (name in TABLES) return TABLES[name](printed);
  throw new Error(`There is no table ${name}. Choose from ${Object.keys(TABLES).join(", ")}.`);
}
