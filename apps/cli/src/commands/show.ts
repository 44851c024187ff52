import { attempt, checkChoice, HayatError, isHayatError, locate } from "@hayat/diagnostics";
import { type Batch, presentersOf, readResult, tablePresenter } from "@hayat/workflows";
import type { Command } from "commander";
import { bytesOf, nameOf } from "../files/bytes.js";
import { addOutputFlags, type OutputFlags } from "../flags/shared.js";
import { runAndWrite } from "../run-job.js";

async function readBatch(file: string): Promise<Batch<unknown>> {
  const pieces: Uint8Array[] = [];
  for await (const piece of bytesOf(file)) pieces.push(piece);
  const stored = attempt(() => readResult(Buffer.concat(pieces.splice(0))));
  if (isHayatError(stored)) throw new HayatError(locate(stored, { file: nameOf(file) }));
  const { format: _format, version: _version, ...batch } = stored;
  return batch;
}

async function runShow(file: string, flags: OutputFlags & { output?: string }): Promise<void> {
  const batch = await readBatch(file);
  const presenters = presentersOf(batch);
  const names = Object.keys(presenters);
  // Where every group failed there are only errors to show, and any presenter will do.
  const presenter =
    names.length > 0
      ? presenters[checkChoice("output", flags.output ?? names[0], names)]
      : (tablePresenter as (typeof presenters)[string]);
  await runAndWrite({ files: [file], presenter }, flags, async () => batch);
}

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .summary("open a stored result, and write it in any format")
    .description(
      "Opens the JSON that any command wrote, and shows or writes it without computing again.",
    )
    .argument("<file>", "a .json result; - is standard input");
  addOutputFlags(command, [
    "hayat show forecast.json --out report.html",
    "hayat show census.json --output summary --lang id --out ringkasan.xlsx",
  ])
    .option("--output <what>", "as for the command that made the result")
    .action(runShow);
}
