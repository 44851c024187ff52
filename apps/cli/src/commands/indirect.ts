// The steps of the census chain, one by one.
import {
  type ChildJobOptions,
  type CompletenessOptions,
  childPresenter,
  completenessPresenters,
  estimateChildMortality,
  estimateCompleteness,
  estimateIntercensal,
  estimateOrphanhood,
  type IntercensalJobOptions,
  intercensalPresenters,
  type OrphanhoodJobOptions,
  orphanhoodPresenter,
} from "@hayat/workflows";
import type { Command } from "commander";
import { readCompanion } from "../files/read.js";
import { addCompletenessFlags, addFamilyFlag } from "../flags/census.js";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, outputOption, type SharedFlags } from "../flags/shared.js";
import { asDate, asNumber, asRange } from "../flags/values.js";
import { runJob } from "../run-job.js";

const DATE_HELP = "of the survey, where the file has none";

export function addChild(program: Command): void {
  const command = program
    .command("child")
    .description("estimate child mortality from children born and dead")
    .argument("<files...>", "columns age (of the mother), women, children_born and children_dead")
    .option("--date <date>", DATE_HELP, asDate)
    .option(
      "--ages <from-to>",
      "the mothers whose estimates make the summary (default: 20-30)",
      asRange,
    )
    .option(
      "--mean-age <years>",
      "of mothers at birth, for the UN's patterns (default: 27)",
      asNumber,
    )
    .option(
      "--standard <file>",
      "a table whose logits give 1q0 and 5q0, in place of the family's levels",
    );
  addOutputFlags(addReadFlags(addFamilyFlag(command)), [
    "hayat child children.csv --family north",
  ]).action(
    async (
      files: string[],
      flags: SharedFlags & Omit<ChildJobOptions, "standard"> & { standard?: string },
    ) => {
      const options = { ...flags, standard: await readCompanion(flags.standard) };
      await runJob(
        {
          files,
          companions: [flags.standard],
          run: (dataset, control) => estimateChildMortality(dataset, options, control),
          presenter: childPresenter,
        },
        flags,
      );
    },
  );
}

export function addCompleteness(program: Command): void {
  const command = program
    .command("completeness")
    .description("estimate the share of deaths that were reported")
    .argument(
      "<files...>",
      "columns age and deaths, with population, or with pop1, pop2, date1 and date2",
    );
  addOutputFlags(addReadFlags(addCompletenessFlags(command)), [
    "hayat completeness census.csv --ages 15-65",
    "hayat completeness census.csv --output points",
  ])
    .addOption(
      outputOption(
        completenessPresenters,
        "the estimates, the points of the diagnostic plots, or the corrected rates",
      ),
    )
    .action(
      (
        files: string[],
        flags: SharedFlags & CompletenessOptions & { output: keyof typeof completenessPresenters },
      ) =>
        runJob(
          {
            files,
            run: (dataset, control) => estimateCompleteness(dataset, flags, control),
            presenter: completenessPresenters[flags.output],
          },
          flags,
        ),
    );
}

export function addIntercensal(program: Command): void {
  const command = program
    .command("intercensal")
    .description("estimate adult mortality from two censuses alone")
    .argument("<files...>", "columns age, pop1, pop2, date1 and date2; or age, year and population")
    .option("--open-age <age>", "pool the ages from this one", asNumber);
  addOutputFlags(addReadFlags(addFamilyFlag(command)), [
    "hayat intercensal censuses.csv --where year=2000-2010",
  ])
    .addOption(outputOption(intercensalPresenters, "the estimates, or what each age says"))
    .action(
      (
        files: string[],
        flags: SharedFlags & IntercensalJobOptions & { output: keyof typeof intercensalPresenters },
      ) =>
        runJob(
          {
            files,
            run: (dataset, control) => estimateIntercensal(dataset, flags, control),
            presenter: intercensalPresenters[flags.output],
          },
          flags,
        ),
    );
}

export function addOrphanhood(program: Command): void {
  const command = program
    .command("orphanhood")
    .description("estimate adult mortality from the survival of parents")
    .argument("<files...>", "columns age, and the shares mother_alive or father_alive")
    .option("--date <date>", DATE_HELP, asDate)
    .option("--mother-age <years>", "the mothers' mean age at birth (default: 27)", asNumber)
    .option("--father-age <years>", "the fathers' (default: 32)", asNumber);
  addOutputFlags(addReadFlags(addFamilyFlag(command)), [
    "hayat orphanhood survey.csv --mother-age 28.3",
  ]).action((files: string[], flags: SharedFlags & OrphanhoodJobOptions) =>
    runJob(
      {
        files,
        run: (dataset, control) => estimateOrphanhood(dataset, flags, control),
        presenter: orphanhoodPresenter,
      },
      flags,
    ),
  );
}
