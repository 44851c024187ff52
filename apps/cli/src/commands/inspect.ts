import { inspectDataset, inspectionPresenter } from "@hayat/workflows";
import type { Command } from "commander";
import { readInputs } from "../files/read.js";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, type SharedFlags } from "../flags/shared.js";
import { runJob } from "../run-job.js";

export function addInspect(program: Command): void {
  const command = program
    .command("inspect")
    .summary("show what is understood of a file")
    .description(
      "Shows how files are read: format, columns, units, groups, ages, years, and anything skipped.",
    )
    .argument("<files...>", "the files, or - for standard input");
  addOutputFlags(addReadFlags(command), [
    "hayat inspect download.xlsx",
    "hayat inspect table.csv --column age=Umur --per 1000",
  ]).action((files: string[], flags: SharedFlags) =>
    runJob(
      {
        files,
        read: () => readInputs(files, { ...flags, summary: true }),
        run: async (dataset) => inspectDataset(dataset),
        presenter: inspectionPresenter,
      },
      flags,
    ),
  );
}
