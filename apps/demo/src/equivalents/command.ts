import type { Language } from "@hayat/workflows/language";
import { pairsOf } from "../data/roles.js";
import type { Given } from "../forms/settings.js";
import type { Corrections, Task } from "../questions.js";

/** Double quotes work in Windows' shells too, but leave some signs their meaning. */
export function quoted(word: string): string {
  if (/^[\w.,:=+/-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

function readingFlags({ columns, where = [], decimal, ...others }: Corrections): string[] {
  return [
    ...pairsOf(columns).flatMap(([role, column]) => ["--column", `${role}=${column}`]),
    ...where.flatMap(({ column, value }) => ["--where", `${column}=${value}`]),
    ...(decimal ? ["--decimal", decimal === "," ? "comma" : "point"] : []),
    ...Object.entries(others).flatMap(([name, value]) => (value ? [`--${name}`, `${value}`] : [])),
  ];
}

export function commandOf({ input, job }: Task, given: readonly Given[], lang: Language): string {
  const words = [
    "hayat",
    job,
    ...input.sources.map(({ file }) => file.name.replace(/^-/, "./-")),
    ...readingFlags(input.corrections),
    ...given.flatMap(({ words }) => words),
    ...(lang === "en" ? [] : ["--lang", lang]),
  ];
  return words.map(quoted).join(" ");
}
