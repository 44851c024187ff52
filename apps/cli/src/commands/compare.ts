import { type CompareOptions, compareMethods, comparisonPresenter } from "@hayat/workflows";
import type { Command } from "commander";
import { readCompanion } from "../files/read.js";
import { addReadFlags } from "../flags/input.js";
import {
  addOutputFlags,
  addRebuildFlags,
  addTableFlags,
  type SharedFlags,
} from "../flags/shared.js";
import { asList } from "../flags/values.js";
import { runJob } from "../run-job.js";

interface Flags extends SharedFlags, Omit<CompareOptions, "standard" | "abridged"> {
  readonly standard?: string;
  readonly abridged?: string;
  readonly tail?: readonly string[];
  readonly split?: readonly string[];
}

async function runCompare(file: string, flags: Flags): Promise<void> {
  const [standard, abridged] = [
    await readCompanion(flags.standard),
    await readCompanion(flags.abridged),
  ];
  const options = { ...flags, standard, abridged, tails: flags.tail, splits: flags.split };
  await runJob(
    {
      files: [file],
      companions: [flags.standard, flags.abridged],
      run: (dataset, control) => compareMethods(dataset, options, control),
      presenter: comparisonPresenter,
    },
    flags,
  );
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .summary("rank the ways of expanding a table against a known one")
    .description(
      "Abridges a known single-year table, rebuilds it by every tail and split, and ranks them by their error in qx.",
    )
    .argument("<file>", "a single-year table; - is standard input")
    .optionsGroup("Methods:")
    .option("--tail <names>", "only these tails; `hayat table --help` lists them", asList)
    .option("--split <names>", "only these splits", asList)
    .option("--abridged <file>", "rebuild from this table, not from the known table's own groups");
  addRebuildFlags(command);
  addTableFlags(addReadFlags(command), {
    ages: "the ages that are scored (default: 0-99)",
    openAge: "the open age of the abridged table (default: 85)",
  });
  addOutputFlags(command, [
    "hayat compare france.csv --where year=2000 --where sex=female",
    "hayat compare usa-2014.csv --standard usa-2009.csv --open-age 80 --ages 60-109",
  ]).action(runCompare);
}
