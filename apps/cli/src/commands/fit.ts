import { type FitJobOptions, fitLaws, LAW_NAMES, lawRankingPresenter } from "@hayat/workflows";
import type { Command } from "commander";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, addTableFlags, type SharedFlags } from "../flags/shared.js";
import { asBounds, asList } from "../flags/values.js";
import { runJob } from "../run-job.js";

type Flags = SharedFlags & FitJobOptions & { readonly law?: readonly string[] };

async function runFit(files: readonly string[], flags: Flags): Promise<void> {
  await runJob(
    {
      files,
      run: (dataset, control) => fitLaws(dataset, { ...flags, laws: flags.law }, control),
      presenter: lawRankingPresenter,
    },
    flags,
  );
}

export function addFit(program: Command): void {
  const command = program
    .command("fit")
    .summary("fit laws of mortality")
    .description("Fits laws of mortality to single-year or grouped data, and ranks them by AIC.")
    .argument("<files...>", "CSV or TSV files; - is standard input")
    .optionsGroup("The fit:")
    .option(
      "--law <names>",
      `all (default), or some of ${LAW_NAMES.join(", ")}, or any gm-R-S`,
      asList,
    )
    .option(
      "--loss <name>",
      "poisson (default for counts), binomial, log (default otherwise), relative or absolute",
    )
    .option(
      "--bounds <name=from..to>",
      "a parameter's bounds, or name=value to fix it; can be repeated",
      asBounds,
    )
    .option("--integration <how>", "integral (default), or midpoint for the textbook μ(x + ½)");
  addTableFlags(addReadFlags(command), { ages: "the ages that are fitted" });
  addOutputFlags(command, [
    "hayat fit counts.csv --law gompertz,makeham,kannisto --ages 60-95",
    "hayat fit rates.csv --law heligman-pollard --loss relative --ages 0-90",
  ]).action(runFit);
}
