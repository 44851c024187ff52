// Compares the public interfaces with their committed reports. With --write, rewrites the reports
// and the table of sizes in the docs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeSizes } from "../packages/sizes.js";
import { repositoryRoot } from "../shared-folder.js";
import { commandReport } from "./command-report.js";
import { changedLines } from "./compare.js";
import { libraryReports } from "./library-reports.js";

const folder = join(repositoryRoot, "tooling/interfaces/reports");
const current = await libraryReports(repositoryRoot);
current.set("command-line", commandReport(join(repositoryRoot, "apps/cli/dist/main.js")));

if (process.argv.includes("--write")) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of current) writeFileSync(join(folder, `${name}.txt`), text);
  writeSizes();
} else {
  const committed = new Map(
    readdirSync(folder).map((file) => [
      basename(file, ".txt"),
      readFileSync(join(folder, file), "utf8"),
    ]),
  );
  const changed = [...new Set([...committed.keys(), ...current.keys()])].filter(
    (name) => committed.get(name) !== current.get(name),
  );
  for (const name of changed) {
    const lines = changedLines(committed.get(name) ?? "", current.get(name) ?? "");
    console.error([`The interface of ${name} differs from its report:`, ...lines].join("\n  "));
  }
  if (changed.length > 0) {
    console.error(
      "If that breaks no user's program, run `npm run interfaces -- --write` and commit.",
    );
    process.exitCode = 1;
  } else console.log(`All ${current.size} interfaces are as reported.`);
}
