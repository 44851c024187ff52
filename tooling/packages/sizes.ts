// The table of sizes in docs/packages.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureBundle } from "../checks/bundle-sizes.js";
import { repositoryRoot } from "../shared-folder.js";
import { subpathOf, TYPICAL_USES } from "./typical-uses.js";

const PAGE = join(repositoryRoot, "docs/packages.md");
const TABLE = /^\| Entry .*\n(?:\|.*\n)*/m;
/** The page may lag by this share, so that not every commit must touch it. */
const ALLOWED_DRIFT = 0.1;

function measured(): { entry: string; names: string; kilobytes: number }[] {
  return TYPICAL_USES.map((use) => {
    const entry = `@hayat/${subpathOf(use)}`;
    const names = use.imports[subpathOf(use)];
    const source = `export { ${names.join(", ")} } from "${entry}";`;
    const { size } = measureBundle({ use: entry, source, bytes: Infinity, without: [] });
    return { entry, names: names.map((name) => `\`${name}\``).join(", "), kilobytes: size / 1000 };
  });
}

export function writeSizes(): void {
  const rows = [
    ["Entry", "Typical import", "kB"],
    ["---", "---", "---"],
    ...measured().map(({ entry, names, kilobytes }) => [
      `\`${entry}\``,
      names,
      kilobytes.toFixed(1),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map(
    (row, i) =>
      `| ${row.map((cell, column) => cell.padEnd(widths[column], i === 1 ? "-" : " ")).join(" | ")} |\n`,
  );
  writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(TABLE, lines.join("")));
}

export async function checkSizes(): Promise<void> {
  const lines = TABLE.exec(readFileSync(PAGE, "utf8"))?.[0].split("\n") ?? [];
  const stale = measured().flatMap(({ entry, kilobytes }) => {
    const stated = Number(lines.find((line) => line.includes(`\`${entry}\``))?.split("|")[3]);
    return Math.abs(kilobytes - stated) <= ALLOWED_DRIFT * kilobytes + 0.05
      ? []
      : [`${entry} takes ${kilobytes} kB, but docs/packages.md says ${stated}.`];
  });
  if (stale.length > 0)
    throw new Error([...stale, "Run `npm run interfaces -- --write` and commit."].join("\n"));
}
