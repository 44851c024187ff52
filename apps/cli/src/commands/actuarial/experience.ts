import { type ExperienceJobOptions, experiencePresenters, studyExperience } from "@hayat/workflows";
import type { Command } from "commander";
import { readOne } from "../../files/read.js";
import { addReadFlags } from "../../flags/input.js";
import { addOutputFlags, outputOption, type SharedFlags } from "../../flags/shared.js";
import { asConditions, asNumber, asRange } from "../../flags/values.js";
import { runJob } from "../../run-job.js";
import { asGrid } from "./values.js";

interface Flags extends SharedFlags, Omit<ExperienceJobOptions, "expected" | "bands"> {
  readonly expected: string;
  readonly expectedWhere?: SharedFlags["where"];
  readonly bands?: readonly number[];
  readonly output: keyof typeof experiencePresenters;
}

function runExperience(files: readonly string[], flags: Flags, command: Command): Promise<void> {
  const bands = flags.bands?.length === 1 ? flags.bands[0] : flags.bands;
  const output =
    bands !== undefined && command.getOptionValueSource("output") === "default"
      ? "bands"
      : flags.output;
  return runJob(
    {
      files,
      companions: [flags.expected],
      run: async (dataset, control) =>
        studyExperience(
          dataset,
          {
            ...flags,
            bands,
            expected: await readOne(flags.expected, { where: flags.expectedWhere }),
          },
          control,
        ),
      presenter: experiencePresenters[output],
    },
    flags,
  );
}

export function addExperience(program: Command): void {
  const command = program
    .command("experience")
    .summary("set actual against expected deaths")
    .description(
      "Compares deaths with those that a table expects, tests the fit, and weighs the two by credibility.",
    )
    .argument("<files...>", "deaths and exposure by age; - is standard input")
    .optionsGroup("The study:")
    .requiredOption("--expected <table>", "the table, or a file with one for each sex or group")
    .option(
      "--expected-where <column=value>",
      "keep these rows of it; can be repeated",
      asConditions,
    )
    .option(
      "--bands <width|ages>",
      "print age bands: 10 wide, say, or starting at 20,50,65",
      asGrid,
    )
    .option(
      "--exposure-type <central|initial>",
      "person-years (default), or lives at the start of a year",
    )
    .option("--level <percent>", "of the intervals (default: 95)", asNumber)
    .option(
      "--parameters <n>",
      "of the table that were fitted to these deaths (default: 0)",
      asNumber,
    )
    .option("--full-credibility <deaths>", "(default: 1082)", asNumber)
    .option("--ages <from-to>", "use only these ages", asRange)
    .option("--last <open|closed>", "what an unmarked last row is");
  addOutputFlags(addReadFlags(command), [
    "hayat experience claims.csv --expected table.csv --bands 10",
    "hayat experience claims.csv --pool year --expected table.csv --output table --out own-table.csv",
  ])
    .addOption(
      outputOption(experiencePresenters, "what to print; table is the credibility-weighted one"),
    )
    .action(runExperience);
}
