import { hayatError } from "@hayat/diagnostics";
import { decodeText } from "../text/decode.js";
import { readNumbers } from "./numbers.js";
import { inFile, type PolicyReadOptions } from "./read-policies.js";
import { readRecords } from "./records.js";

const HEADINGS = {
  term: [
    "term",
    "maturity",
    "tenor",
    "jangka",
    "jangkawaktu",
    "years",
    "year",
    "tahun",
    "duration",
    "t",
  ],
  spot: [
    "spot",
    "spotrate",
    "zerorate",
    "rate",
    "yield",
    "interest",
    "interestrate",
    "imbalhasil",
    "bunga",
    "sukubunga",
  ],
} as const;

/** No curve runs longer: larger numbers are calendar years, months or days. */
const LONGEST_TERM = 200;

/** Reads spot rates by term in years, as `term,spot`. A rate may be in per cent if its cell or its heading says so. */
export function readYieldCurve(
  input: Uint8Array | string,
  { file, decimal }: Omit<PolicyReadOptions, "columns"> = {},
): { readonly term: readonly number[]; readonly spot: readonly number[] } {
  return inFile(file, () => {
    const records = readRecords<keyof typeof HEADINGS>(decodeText(input), {
      headings: HEADINGS,
      needed: ["spot"],
      option: "yieldCurve",
    });
    const { places, columns, headings, rows, misaligned } = records;
    const [terms, spots] = readNumbers(
      (
        [
          [places.term, "years"],
          [places.spot, "share"],
        ] as const
      ).map(([place = -1, kind]) => ({
        cells: columns[place] ?? [],
        heading: headings[place] ?? "",
        kind,
      })),
      records,
      decimal,
    );
    const points = rows.map((row, i) => {
      const [term, spot] = [terms[i] ?? Number.NaN, spots[i] ?? Number.NaN];
      if (
        term >= 0 &&
        term <= LONGEST_TERM &&
        Number.isFinite(spot) &&
        terms.indexOf(term) === i &&
        !misaligned.includes(i)
      )
        return { term, spot };
      throw hayatError(
        "curve-point-invalid",
        "Each row of a yield curve needs its own term in years from now, and a spot rate. Write it as term,spot.",
        { row },
      );
    });
    const later = points.filter(({ term }) => term > 0).sort((a, b) => a.term - b.term);
    return { term: later.map(({ term }) => term), spot: later.map(({ spot }) => spot) };
  });
}
