import {
  type CensusOptions,
  censusPresenters,
  censusTables,
  separateChildren,
} from "@hayat/workflows";
import { type Command, Option } from "commander";
import { joinAndPool, readCompanion, readEach } from "../files/read.js";
import { addCompletenessFlags, addFamilyFlag, addShapeFlags } from "../flags/census.js";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, outputOption, type SharedFlags } from "../flags/shared.js";
import { asNumber } from "../flags/values.js";
import { checkSizes, runJob } from "../run-job.js";

interface Flags extends SharedFlags, Omit<CensusOptions, "standard"> {
  readonly standard?: string;
  readonly "5q0"?: number;
  readonly output: keyof typeof censusPresenters;
}

async function runCensus(files: readonly string[], flags: Flags): Promise<void> {
  await checkSizes((dataset) => censusTables(dataset, { to: flags.to }));
  const { counts, children } = separateChildren(await readEach(files, flags));
  const options = {
    ...flags,
    q0_5: flags["5q0"] ?? flags.q0_5,
    children: children.length > 0 ? joinAndPool(children, flags) : undefined,
    standard: await readCompanion(flags.standard),
  };
  await runJob(
    {
      files,
      companions: [flags.standard],
      read: async () => joinAndPool(counts, flags),
      run: (dataset, control) => censusTables(dataset, options, control),
      presenter: censusPresenters[flags.output],
    },
    flags,
  );
}

export function addCensus(program: Command): void {
  const command = program
    .command("census")
    .summary("from census counts to a table for each area")
    .description(
      "Estimates child and adult mortality from population, deaths and children born and dead, and builds each area's table.",
    )
    .argument(
      "<files...>",
      "population, deaths and children, by area and sex, in one file or several",
    )
    .optionsGroup("The chain:")
    .option("--5q0 <value>", "in place of the child estimate", asNumber)
    .addOption(new Option("--q0_5 <value>").argParser(asNumber).hideHelp())
    .option("--completeness <share>", "in place of its estimate", asNumber)
    .option("--corrected", "use the adult estimate even where it is too doubtful")
    .option("--method <name>", "log-quadratic (default), modified-logit, splicing or brass-logit")
    .option("--standard <file>", "for the last two, in place of the family's table")
    .option(
      "--mean-age <years>",
      "of mothers at birth, for the UN's patterns (default: 27)",
      asNumber,
    );
  addOutputFlags(addReadFlags(addShapeFlags(addCompletenessFlags(addFamilyFlag(command)))), [
    "hayat census population.csv deaths.csv children.csv --deaths-period 2009-01-01..2010-05-15",
    "hayat census two-censuses.csv --5q0 0.12 --single --out tables.csv",
    "hayat census districts.csv children.csv --output summary --out summary.csv",
  ])
    .addOption(
      outputOption(
        censusPresenters,
        "the tables, or one row an area with every estimate and warning",
      ),
    )
    .action(runCensus);
}
