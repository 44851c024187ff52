// XTbML as the Society of Actuaries' table service writes it.
import type { Sex } from "@hayat/lifetable-core";
import { inPieces } from "./sheet.js";
import { xmlText } from "./xml.js";

/** Probabilities of dying: a life table's, or one row of them for each year. */
export type XtbmlRates = { readonly age: readonly number[]; readonly sex: Sex | null } & (
  | { readonly qx: readonly number[] }
  | { readonly year: readonly number[]; readonly qx: readonly (readonly number[])[] }
);

export interface XtbmlOptions {
  readonly name: string;
  /** How the table was made. */
  readonly comments?: string;
}

/** The format has no field for the sex: it stands in the name. */
const SEX_NAMES: Readonly<Record<Sex, string>> = {
  female: "Female",
  male: "Male",
  total: "Unisex",
};

function element(name: string, content: string | number, code?: number): string {
  return `<${name}${code === undefined ? "" : ` tc="${code}"`}>${xmlText(String(content))}</${name}>`;
}

function block(name: string, lines: readonly string[], attributes = ""): string[] {
  return [`<${name}${attributes}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

function axisDefinition(name: "Age" | "Year", values: readonly number[]): string[] {
  return block(
    "AxisDef",
    [
      name === "Age" ? element("ScaleType", "Age", 3) : element("ScaleType", "Ordinal Date", 2),
      element("AxisName", name),
      element("MinScaleValue", values[0]),
      element("MaxScaleValue", values[values.length - 1]),
      element("Increment", values.length > 1 ? values[1] - values[0] : 1),
    ],
    ` id="${name}"`,
  );
}

function axis(places: readonly number[], valueAt: (index: number) => number): string[] {
  return block(
    "Axis",
    places.map((place, index) => `<Y t="${place}">${valueAt(index)}</Y>`),
  );
}

/** An axis has one step, so an abridged table is cut where its step changes: 0 and 1, then 5, 10, …. */
function evenRuns(age: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const [row, x] of age.entries()) {
    const run = runs.at(-1);
    if (run && (run.length === 1 || x - age[row - 1] === age[run[1]] - age[run[0]])) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

function described(name: string, age: readonly number[]): string {
  const text = `${name}. Basis: Exact Age. Minimum Age: ${age[0]}. Maximum Age: ${age.at(-1)}.`;
  return element("TableDescription", text);
}

function table(rates: XtbmlRates, rows: readonly number[], name: string): string[] {
  const ages = rows.map((row) => rates.age[row]);
  const values =
    "year" in rates
      ? rows.flatMap((row) =>
          block(
            "Axis",
            axis(rates.year, (t) => rates.qx[t][row]),
            ` t="${rates.age[row]}"`,
          ),
        )
      : axis(ages, (index) => rates.qx[rows[index]]);
  return block("Table", [
    ...block("MetaData", [
      element("ScalingFactor", 0),
      element("DataType", "Floating Point", 2),
      element("Nation", "Unknown", 0),
      described(name, ages),
      ...axisDefinition("Age", ages),
      ...("year" in rates ? axisDefinition("Year", rates.year) : []),
    ]),
    ...block("Values", values),
  ]);
}

/** One table of qx at full precision, by age or by age and year. An open interval is a last qx of 1. */
export function xtbmlPieces(
  rates: XtbmlRates,
  { name, comments = "" }: XtbmlOptions,
): Generator<string> {
  const fullName = rates.sex === null ? name : `${name} - ${SEX_NAMES[rates.sex]}`;
  return inPieces([
    '<?xml version="1.0" encoding="utf-8"?>',
    ...block("XTbML", [
      ...block("ContentClassification", [
        element("TableIdentity", 0),
        element("ProviderDomain", ""),
        element("ProviderName", ""),
        element("TableReference", "Written by Hayat"),
        element("ContentType", "Population Mortality", 84),
        element("TableName", fullName),
        described(fullName, rates.age),
        element("Comments", comments),
        element("KeyWord", "Aggregate"),
      ]),
      ...evenRuns(rates.age).flatMap((rows) => table(rates, rows, fullName)),
    ]),
  ]);
}
