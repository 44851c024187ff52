import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { staleLines } from "../site/fill.js";
import { tableRows } from "../site/markdown.js";
import { ROOT } from "../site/places.js";
import { callsHayat, commandsOf, lacksData, sampleFolder } from "../site/sample-folder.js";
import { computedTable } from "../site/tables.js";
import { runnable, typeErrors } from "./modules.js";
import { PAGES } from "./pages.js";

const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const isModule = ({ language }) => language === "ts" || language === "js";
const REMEDY = "If the change is meant, run npm run docs -- refresh";

/** The other commands install the project, or run its scripts and so these very tests. */
function expectKnown(command) {
  const script = /^npm run (?:-s )?(\S+)/.exec(command)?.[1];
  if (script) expect(Object.keys(scripts)).toContain(script);
  else expect(command).toMatch(/^(npm (start|test|install)|git clone|cd)\b|^\.ci\/run$/);
}

const isTested = (block) =>
  block.kind === "table" || isModule(block) || commandsOf(block).length > 0;

describe.each(PAGES.filter(({ blocks }) => blocks.some(isTested)))("$file", ({ blocks }) => {
  let folder = null;
  let printed = "";
  beforeAll(() => {
    folder = sampleFolder();
  });
  afterAll(() => folder.remove());

  const files = [];
  let lacking = false;
  for (const block of blocks) {
    const { kind, code, line, stored } = block;
    if (block.file) files.push(block);
    const commands = commandsOf(block);
    const isRun = commands.length > 0 || isModule(block);
    const needed = isRun ? files.splice(0) : [];
    if (isRun) lacking = lacksData(block);

    if (commands.length > 0)
      it.skipIf(lacking)(`runs the commands at line ${line}`, async () => {
        [...needed, block].forEach(folder.add);
        for (const command of commands)
          if (callsHayat(command)) printed = await folder.run(command);
          else expectKnown(command);
      });
    if (isModule(block))
      it.skipIf(lacking)(`runs the program at line ${line}`, async () => {
        [...needed, { file: "sample.mjs", code: runnable(code) }].forEach(folder.add);
        await expect(folder.run("node sample.mjs")).resolves.toBeTypeOf("string");
      });
    if (kind === "output" && stored)
      it.skipIf(lacking)(`shows the real output at line ${line}`, () => {
        expect(staleLines(stored, printed), REMEDY).toEqual([]);
      });
    if (kind === "table")
      it.skipIf(lacking)(`has the computed table at line ${line}`, async () => {
        const rows = await computedTable(block.argument, folder.printed);
        expect(rows.length).toBeGreaterThan(1);
        if (stored) expect(tableRows(stored), REMEDY).toEqual(rows);
      });
  }
});

it("type-checks every TypeScript sample", () => {
  const samples = PAGES.flatMap(({ file, blocks }) =>
    blocks.filter(({ language }) => language === "ts").map((block) => ({ ...block, file })),
  );
  const wrong = 'import { lifeTable } from "@hayat/lifetable-core"; lifeTable({ age: "60" });';
  const [ofWrong, ...errors] = typeErrors([wrong, ...samples.map(({ code }) => code)]);
  expect(ofWrong).toHaveLength(1);
  expect(samples.length).toBeGreaterThan(15);
  expect(
    samples.flatMap(({ file, line }, i) => errors[i].map((error) => `${file}:${line}: ${error}`)),
  ).toEqual([]);
});

it("leaves no command in a fence that is not run", () => {
  const unrun = PAGES.flatMap(({ file, blocks }) =>
    blocks
      .filter(({ language }) => /^(|bash|shell|console|typescript|javascript)$/.test(language))
      .map(({ line }) => `${file}:${line}`),
  );
  expect(unrun).toEqual([]);
});
