import type { Diagnostic } from "@hayat/diagnostics";

export const EXIT = { done: 0, noResult: 1, badUsage: 2, someFailed: 3 } as const;

const USAGE_CODES = [
  "invalid-option",
  "option-needed",
  "options-conflict",
  "unknown-column",
  "output-is-input",
  "outputs-alike",
  "unknown-field",
  "no-table-to-write",
  "several-populations",
  "several-tables",
  "no-input",
  "rate-in-percent",
  "summary-name-wrong",
];

export function exitStatusOf({ code }: Diagnostic): number {
  return USAGE_CODES.includes(code) ? EXIT.badUsage : EXIT.noResult;
}
