#!/usr/bin/env node
import { Command } from "commander";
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
import { reportFailure, watchProcess } from "./failures.js";
import type { OutputFlags } from "./flags/shared.js";
import { ENGLISH, speakerOf } from "./terminal/speaker.js";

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

let speaker = ENGLISH;
program.hook("preAction", async (_, command) => {
  speaker = await speakerOf(command.opts<OutputFlags>().lang);
});

function fail(error: unknown): void {
  process.exitCode = reportFailure(error, speaker);
}

watchProcess((error) => {
  fail(error);
  process.exit();
});
await program.parseAsync().catch(fail);
