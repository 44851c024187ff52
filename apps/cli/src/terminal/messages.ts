import type { Diagnostic, Warning } from "@hayat/diagnostics";
import { gathered, withFlags } from "@hayat/workflows";

const MOST_ERRORS_OF_A_KIND = 10;
const MOST_WARNINGS_OF_A_KIND = 4;
const LABELS = { note: "note", caution: "warning", grave: "serious warning" };

/** A file's text must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function print(label: string, { where, message }: Diagnostic, suffix = ""): void {
  const place = [where.file, where.row && `row ${where.row}`, where.group]
    .filter(Boolean)
    .join(", ");
  process.stderr.write(
    `${printable(`${label}: ${place && `${place}: `}${withFlags(message)}${suffix}`)}\n`,
  );
}

export function printError(error: Diagnostic): void {
  print("error", error);
}

export function printErrors(errors: readonly Diagnostic[]): void {
  for (const alike of gathered(errors, ({ code }) => code).values()) {
    alike.slice(0, MOST_ERRORS_OF_A_KIND).forEach(printError);
    const others = alike.length - MOST_ERRORS_OF_A_KIND;
    if (others > 0)
      process.stderr.write(
        `error: ${others} more groups failed in the same way; --format json lists them.\n`,
      );
  }
}

/** Prints each kind of warning for the first group that has it, and counts the other groups. */
export function printWarnings(warnings: readonly Warning[]): void {
  for (const alike of gathered(warnings, ({ code, severity }) => `${code} ${severity}`).values()) {
    const first = alike.filter(({ where }) => where.group === alike[0].where.group);
    const others = new Set(alike.map(({ where }) => where.group)).size - 1;
    const shown = first.slice(0, MOST_WARNINGS_OF_A_KIND);
    const counts = [
      first.length > shown.length
        ? ` (And ${first.length - shown.length} more like it; --format json lists them.)`
        : "",
      others > 0 ? ` (Likewise in ${others} more ${others === 1 ? "group" : "groups"}.)` : "",
    ];
    for (const doubt of shown)
      print(LABELS[doubt.severity], doubt, doubt === shown.at(-1) ? counts.join("") : "");
  }
}
