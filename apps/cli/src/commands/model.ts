import { hayatError } from "@hayat/diagnostics";
import { summaryNameOf } from "@hayat/io";
import {
  MODEL_METHODS,
  type ModelOptions,
  modelPresenters,
  modelTables,
  NO_DATA,
} from "@hayat/workflows";
import { type Command, Option } from "commander";
import { readCompanion, readInputs } from "../files/read.js";
import { addFamilyFlag, addShapeFlags } from "../flags/census.js";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, outputOption, type SharedFlags } from "../flags/shared.js";
import { asNumber } from "../flags/values.js";
import { runJob } from "../run-job.js";

type Flags = SharedFlags &
  Omit<ModelOptions, "standard"> & {
    readonly standard?: string;
    readonly output: keyof typeof modelPresenters;
  };

const RATE_FLAGS = {
  "1q0": "the probability of dying before age 1",
  "5q0": "the probability of dying before age 5",
  "35q15": "the probability of dying between 15 and 50",
  "45q15": "the probability of dying between 15 and 60",
  e0: "life expectancy at birth",
};
/** The last two are there to be refused by name. */
const HIDDEN_RATE_FLAGS = ["q0_1", "q0_5", "q15_35", "q15_45", "q15_50", "q15_60"];

async function runModel(files: readonly string[], flags: Flags): Promise<void> {
  const given = Object.entries(flags).filter(
    ([flag]) => flag in RATE_FLAGS || HIDDEN_RATE_FLAGS.includes(flag),
  );
  const rates = Object.fromEntries(given.map(([flag, value]) => [summaryNameOf(flag), value]));
  if (files.length === 0 && given.length === 0 && flags.cdLevel === undefined) {
    throw hayatError(
      "no-input",
      "There is nothing to work from. Give a file, a rate such as `q0_5`, or `cdLevel`.",
    );
  }
  const options = {
    ...flags,
    rates,
    rankFamilies: flags.output === "families",
    standard: await readCompanion(flags.standard),
  };
  await runJob(
    {
      files,
      companions: [flags.standard],
      read: async () =>
        files.length === 0 ? NO_DATA : readInputs(files, { ...flags, summary: true }),
      run: (dataset, control) => modelTables(dataset, options, control),
      presenter: modelPresenters[flags.output],
      compact: flags.output === "summary",
    },
    flags,
  );
}

export function addModel(program: Command): void {
  const command = program
    .command("model")
    .summary("build a table from one or two summary rates")
    .description(
      "Builds a model life table from one or two summary rates, given as flags or as a file's columns, or fits one to a whole table.",
    )
    .argument(
      "[files...]",
      "columns 1q0, 5q0, 35q15, 45q15 or e0, one row a group; or a table by age",
    )
    .optionsGroup("The rates:");
  for (const [flag, help] of Object.entries(RATE_FLAGS))
    command.option(`--${flag} <value>`, help, asNumber);
  for (const flag of HIDDEN_RATE_FLAGS)
    command.addOption(new Option(`--${flag} <value>`).argParser(asNumber).hideHelp());
  command
    .option("--cd-level <level>", "Coale and Demeny's level, from 1 to 25", asNumber)
    .option(
      "--child-error <share>",
      "the child rate's standard error, such as 0.1 for 10%",
      asNumber,
    )
    .option("--adult-error <share>", "the same for the adult rate", asNumber)
    .optionsGroup("The model:")
    .option(
      "--method <name>",
      `${MODEL_METHODS.join(", ")} (default: log-quadratic, unless a family or standard is named)`,
    );
  addFamilyFlag(command)
    .option("--standard <file>", "any table from birth, in place of the family's")
    .option("--edition <name>", "of the model tables: 1983, 1966, 1982 or extended")
    .option(
      "--k <value>",
      "the log-quadratic shape beside one rate (default: 0, or as an extreme adult rate needs)",
      asNumber,
    );
  addOutputFlags(addReadFlags(addShapeFlags(command)), [
    "hayat model --sex male --5q0 0.034 --45q15 0.26",
    "hayat model provinces.csv --output summary",
    "hayat model --sex female --family west --cd-level 21 --single",
  ])
    .addOption(
      outputOption(modelPresenters, "the tables, one row a method, or the nine families ranked"),
    )
    .action(runModel);
}
