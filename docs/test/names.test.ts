import { expect, it } from "vitest";
import { hayat } from "../../apps/cli/test/helpers.js";
import { libraries } from "../site/api.js";
import { tableRows } from "../site/markdown.js";
import { PAGES } from "./pages.js";

const page = (name) => PAGES.find(({ file }) => [name, `docs/${name}.md`].includes(file));
const spans = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, span]) => span);

/** The code in every column with this heading. */
function column(name, heading) {
  return page(name)
    .text.match(/(^\|.*\n)+/gm)
    .map((table) => tableRows(table.trim()))
    .flatMap(([headings, ...rows]) => rows.map((row) => row[headings.indexOf(heading)] ?? ""))
    .flatMap(spans);
}

it("names only functions that a package exports", async () => {
  const entries = libraries().flatMap((library) => library.entries);
  const modules = await Promise.all(entries.map(({ source }) => import(source)));
  const exported = modules.flatMap(Object.keys);
  const isFunction = (span) => /[A-Z]/.test(span);
  const named = [
    ...column("from-r", "Function"),
    ...column("packages/workflows/README.md", "Function"),
    ...column("choosing", "Run, or call").filter(isFunction),
  ];
  expect(named.length).toBeGreaterThan(40);
  expect(named.filter((name) => !exported.includes(name))).toEqual([]);
});

it("names only commands and flags that exist", () => {
  const named = [...column("from-r", "Command"), ...column("choosing", "Run")].filter(
    (span) => !span.startsWith("--"),
  );
  expect(named.length).toBeGreaterThan(40);
  for (const command of new Set(named.map((span) => span.split(" ")[0]))) {
    const help = hayat([command, "--help"]).stdout;
    expect(help).toContain(`Usage: hayat ${command} `);
    const words = named.filter((span) => span.startsWith(`${command} `)).join(" ");
    for (const flag of words.match(/--[\w-]+/g) ?? []) expect(help).toContain(`${flag} `);
  }
});

it.each(["index", "census"])("gives the Indonesian %s the parts of the English", (name) => {
  const outline = ({ text, blocks }) => ({
    headings: text.match(/^#+ /gm),
    tableRows: text.match(/^\|/gm).length,
    blocks: blocks.map(({ kind, language }) => language ?? kind),
  });
  expect(outline(page(`id/${name}`))).toEqual(outline(page(name)));
});
