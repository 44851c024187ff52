import type { TimeSeriesOptions } from "@hayat/io";
import { type ArimaJobOptions, arimaPresenters, forecastSeries } from "@hayat/workflows";
import type { Command } from "commander";
import { readSeries } from "../files/read.js";
import { addOutputFlags, type OutputFlags, outputOption } from "../flags/shared.js";
import { asConditions, asDecimalMark, asList, asNumber, asOrder } from "../flags/values.js";
import { runAndWrite } from "../run-job.js";

type Flags = OutputFlags &
  TimeSeriesOptions &
  ArimaJobOptions & { readonly output: keyof typeof arimaPresenters };

async function runArima(file: string, flags: Flags): Promise<void> {
  const options = { ...flags, report: flags.output === "report" };
  await runAndWrite(
    { files: [file], presenter: arimaPresenters[flags.output] },
    flags,
    async (control) => forecastSeries(await readSeries(file, flags), options, control),
  );
}

export function addArima(program: Command): void {
  const command = program
    .command("arima")
    .summary("fit and forecast any time series")
    .description(
      "Fits an ARIMA model to a column of values at even steps of time, and forecasts it. MA terms have R's sign, the opposite of Minitab's.",
    )
    .argument("<file>", "a CSV or TSV file; - is standard input")
    .optionsGroup("The model:")
    .option(
      "--order <p,d,q>",
      "AR terms, differences and MA terms (default: auto, by AICc)",
      asOrder,
    )
    .option("--drift", "estimate a change per step (default: yes for an order with d = 1)")
    .option("--no-drift", "do not")
    .option("--mean", "estimate a level (default: yes for an order with d = 0)")
    .option("--no-mean", "do not")
    .option(
      "--method <name>",
      "maximum-likelihood (default), conditional-least-squares, or unconditional-least-squares (default of the report)",
    )
    .option("--horizon <steps>", "how far to forecast (default: 10)", asNumber)
    .option("--level <percent>", "of the interval (default: 95)", asNumber)
    .addOption(
      outputOption(
        arimaPresenters,
        "report tests the candidates (1,1,0), (0,1,1) and (1,1,1), or the given order",
      ),
    )
    .optionsGroup("Reading:")
    .option("--column <name>", "the column of values, where several hold numbers")
    .option("--time <name>", "the column of times (default: one named like year or date)")
    .option(
      "--where <column=value>",
      "keep these rows: sex=female, year=1950-2000; can be repeated",
      asConditions,
    )
    .option("--by <columns>", "the group columns (default: those that hold text)", asList)
    .option("--decimal <mark>", "point or comma, where the numbers leave it open", asDecimalMark);
  addOutputFlags(command, [
    "hayat arima series.csv --horizon 20",
    "hayat arima series.csv --column e0 --order 0,1,1 --output coefficients",
    "hayat forecast rates.csv --horizon 0 --output index --format csv | hayat arima - --output report",
  ]).action(runArima);
}
