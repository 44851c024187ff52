#!/usr/bin/env node
import { isHayatError } from "@hayat/diagnostics";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { ACTUARIAL_COMMANDS } from "./commands/actuarial/index.js";
import { addArima } from "./commands/arima.js";
import { addCensus } from "./commands/census.js";
import { addCompare } from "./commands/compare.js";
import { addCurve } from "./commands/curve.js";
import { addExample } from "./commands/example.js";
import { addFit } from "./commands/fit.js";
import { addBacktest, addForecast } from "./commands/forecast.js";
import { addChild, addCompleteness, addIntercensal, addOrphanhood } from "./commands/indirect.js";
import { addModel } from "./commands/model.js";
import { addTable } from "./commands/table.js";
import { EXIT, exitStatusOf } from "./exit-status.js";
import { printError } from "./terminal/messages.js";

const program = new Command("hayat")
  .description("From the mortality data you have to a complete life table.")
  .version(manifest.version)
  .showHelpAfterError("Add --help to see the options and examples.")
  .exitOverride()
  .addHelpText(
    "after",
    "\nExit status: 0 done, 1 bad data or no result, 2 bad usage, 3 some groups failed.",
  );
for (const add of [
  addTable,
  addCompare,
  addFit,
  addCurve,
  addModel,
  addCensus,
  addChild,
  addCompleteness,
  addIntercensal,
  addOrphanhood,
  addForecast,
  addBacktest,
  addArima,
  ...ACTUARIAL_COMMANDS,
  addExample,
])
  add(program);

// A reader such as `head` may close the pipe once it has enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout)
      process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
    process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.noResult);
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError)
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  else if (isHayatError(error)) {
    printError(error);
    process.exitCode = exitStatusOf(error);
  } else throw error;
}
