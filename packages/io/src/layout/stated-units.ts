import { type Warning, warning } from "@hayat/diagnostics";
import { COUNTS, type Measure } from "../dataset.js";
import { isRate, type Unit, unitIn } from "./units.js";

/** A unit in the title holds where the table has one measure that it can be about. */
export function titleUnit(
  captions: readonly string[],
  measures: readonly (Measure | null)[],
): Unit | undefined {
  const unit = captions.map((caption) => unitIn(caption)?.unit).find(Boolean);
  const [measure, other] = new Set(measures);
  if (!unit || !measure || other !== undefined) return undefined;
  return (unit.per ? isRate(measure) && unit.per > 100 : COUNTS.includes(measure))
    ? unit
    : undefined;
}

export function unitNotes(values: readonly { readonly unit: Unit }[]): Warning[] {
  const { per } = values.find(({ unit }) => unit.per)?.unit ?? {};
  const { times } = values.find(({ unit }) => unit.times)?.unit ?? {};
  return [
    ...(per
      ? [
          warning(
            "note",
            "unit-from-file",
            "The rates are read as per {per}, as the file says. Set `per` if they are not.",
            { per },
          ),
        ]
      : []),
    ...(times
      ? [
          warning(
            "note",
            "counts-scaled",
            "The counts are multiplied by {times}, the unit that the file gives.",
            { times },
          ),
        ]
      : []),
  ];
}
