import { CURVE_NAMES, type CurveOptions, curveRankingPresenter, fitCurves } from "@hayat/workflows";
import type { Command } from "commander";
import { addReadFlags } from "../flags/input.js";
import { addOutputFlags, addTableFlags, type SharedFlags } from "../flags/shared.js";
import { asList, asNumbers } from "../flags/values.js";
import { runJob } from "../run-job.js";

type Flags = SharedFlags &
  CurveOptions & { readonly curve?: readonly string[]; readonly law?: readonly string[] };

async function runCurve(files: readonly string[], flags: Flags): Promise<void> {
  const options = { ...flags, curves: flags.curve, laws: flags.law };
  await runJob(
    {
      files,
      run: (dataset, control) => fitCurves(dataset, options, control),
      presenter: curveRankingPresenter,
    },
    flags,
  );
}

export function addCurve(program: Command): void {
  const command = program
    .command("curve")
    .summary("fit continuous survival curves")
    .description(
      "Fits continuous survival curves to a table, ranks them by R², and reads them at any real age.",
    )
    .argument("<files...>", "CSV or TSV files; - is standard input")
    .optionsGroup("The curves:")
    .option("--at <ages>", "give l, the hazard, the density and ex at these exact ages", asNumbers)
    .option("--curve <names>", `only these: ${CURVE_NAMES.join(", ")}`, asList)
    .option("--law <names>", "fit these laws of mortality and use them as curves", asList)
    .option("--scale <scale>", "take the squared errors on survivors (default) or on their logit");
  addTableFlags(addReadFlags(command), {
    ages: "use only these ages; later ones are extrapolated",
  });
  addOutputFlags(command, [
    "hayat curve table.csv",
    "hayat curve table.csv --curve monotone --at 63.5,70.25",
  ]).action(runCurve);
}
