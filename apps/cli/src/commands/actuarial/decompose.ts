import { type Dataset, readCauses } from "@hayat/io";
import { type DecomposeOptions, decomposeGaps, decompositionPresenters } from "@hayat/workflows";
import type { Command } from "commander";
import { nameOf } from "../../files/bytes.js";
import { joinAndPool, readEach, readText } from "../../files/read.js";
import { addReadFlags } from "../../flags/input.js";
import {
  addOutputFlags,
  addTableFlags,
  outputOption,
  type SharedFlags,
} from "../../flags/shared.js";
import { asConditions, asList, asNumber } from "../../flags/values.js";
import { runAndWrite } from "../../run-job.js";

interface Flags extends SharedFlags, DecomposeOptions {
  readonly causes?: readonly string[];
  readonly output: keyof typeof decompositionPresenters;
}

async function readSides(files: readonly string[], flags: Flags): Promise<Dataset[]> {
  const { causes, column = [] } = flags;
  if (!causes) return readEach(files, flags);
  const datasets: Dataset[] = [];
  for (const file of files) {
    const options = {
      ...flags,
      causes,
      columns: Object.fromEntries(column),
      sheet: undefined,
      file: nameOf(file),
    };
    datasets.push(readCauses(await readText(file, flags.sheet), options));
  }
  return datasets;
}

function runDecompose(files: readonly string[], flags: Flags): Promise<void> {
  return runAndWrite(
    { files, presenter: decompositionPresenters[flags.output] },
    flags,
    async (control) => {
      const datasets = await readSides(files, flags);
      return decomposeGaps(
        datasets.map((dataset) => joinAndPool([dataset], flags)),
        flags,
        control,
      );
    },
  );
}

export function addDecompose(program: Command): void {
  const command = program
    .command("decompose")
    .summary("split a gap in life expectancy by age and cause")
    .description(
      "Splits the second table's life expectancy less the first's by age, and by cause if the data have a column cause.",
    )
    .argument("<files...>", "two files, or one with two groups; - is standard input")
    .optionsGroup("The gap:")
    .option("--from <column=value>", "the first table: year=1990; can be repeated", asConditions)
    .option("--to <column=value>", "the second", asConditions)
    .option("--between <column>", "in their place, a column with two values")
    .option("--method <name>", "arriaga (default), or symmetric: the mean of both directions")
    .option("--age <age>", "compare life expectancy at this age (default: the first)", asNumber)
    .option("--cause <column>", "the column of causes, if it has another name")
    .option(
      "--causes <headings>",
      "or the columns that each hold a cause's deaths: cancer,heart,other",
      asList,
    )
    .option("--abridge", "give the groups 0, 1-4, 5-9, …");
  addTableFlags(addReadFlags(command), {
    ages: "use only these ages; later ones are extrapolated",
  });
  addOutputFlags(command, [
    "hayat decompose before.csv after.csv",
    "hayat decompose rates.csv --from sex=male --to sex=female --method symmetric",
    "hayat decompose deaths-by-cause.csv --between year --output causes",
  ])
    .addOption(outputOption(decompositionPresenters, "one row an age, or one a cause"))
    .action(runDecompose);
}
