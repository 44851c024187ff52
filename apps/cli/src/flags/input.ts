import { type ReadOptions, summaryNameOf } from "@hayat/io";
import type { Command } from "commander";
import { asConditions, asDecimalMark, asList, asNumber, pair } from "./values.js";

export interface ReadFlags extends Omit<ReadOptions, "file" | "columns"> {
  readonly column?: ColumnChoices;
  readonly pool?: readonly string[];
}

export type ColumnChoices = readonly (readonly [role: string, heading: string])[];

function asColumnChoices(text: string, earlier: ColumnChoices = []): ColumnChoices {
  const [role, heading] = pair(text, "age=Umur");
  return [...earlier, [summaryNameOf(role) ?? role, heading]];
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup("Reading:")
    .option(
      "--where <column=value>",
      "keep these rows: sex=female, year=2018-2020; can be repeated",
      asConditions,
    )
    .option("--by <columns>", "the group columns (default: all that are no age or measure)", asList)
    .option("--pool <column>", "sum deaths and exposure over this group column", asList)
    .option(
      "--measure <name>",
      "what a wide table's cells hold, or the column to build from: mx, qx, lx, dx, deaths",
    )
    .option(
      "--column <role=heading>",
      "what a column holds, by its heading or number: age=Umur, qx=3, ignore=Notes; can be repeated",
      asColumnChoices,
    )
    .option("--sheet <name>", "the sheet of a workbook (default: all that hold a table)")
    .option("--per <n>", "mx and qx are per this many, such as 1000", asNumber)
    .option("--decimal <mark>", "point or comma, where the numbers leave it open", asDecimalMark)
    .option("--sex <sex>", "female, male or total, where the file does not say");
}
