import { type Diagnostic, isHayatError } from "@hayat/diagnostics";
import type { LifeTable } from "@hayat/lifetable-core";
import type { Batch } from "@hayat/workflows";
import { brokenIdentity } from "../data/identities.js";

export interface Verdict {
  /** `refused` is a typed error. A `fault` is anything that is neither that nor a valid result. */
  readonly outcome: "valid" | "refused" | "fault";
  /** The error's code, or the kind of fault. */
  readonly cause?: string;
  readonly message?: string;
}

const LEAKED = /\b(NaN|undefined|Infinity)\b|\[object /;

function crossed(lower: unknown, upper: unknown): boolean {
  return Array.isArray(lower) && Array.isArray(upper)
    ? lower.some((value, i) => crossed(value, upper[i]))
    : typeof lower === "number" && typeof upper === "number" && lower > upper;
}

/** The first thing in a value that is no plain data, no valid life table or no interval. */
export function flawIn(value: unknown): string | null {
  if (typeof value === "number") return Number.isFinite(value) ? null : ` is ${value}`;
  if (typeof value === "string") return LEAKED.test(value) ? ` says "${value}"` : null;
  if (value === null || typeof value === "boolean") return null;
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return " is no plain data";
  const record = value as Record<string, unknown>;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(record)) {
    const flaw = flawIn(record[key]);
    if (flaw) return `.${key}${flaw}`;
  }
  if (crossed(record.lower, record.upper)) return " has a lower limit above the upper";
  const broken = record.kind === "life-table" && brokenIdentity(value as LifeTable);
  return broken ? ` breaks the identity of ${broken}` : null;
}

function refusal({ code, message }: Diagnostic): Verdict {
  return LEAKED.test(message)
    ? { outcome: "fault", cause: "message", message }
    : { outcome: "refused", cause: code, message };
}

export async function judge(run: () => Promise<Batch<unknown>>): Promise<Verdict> {
  try {
    const batch = await run();
    for (const result of batch.results) if (!result.ok) return refusal(result.error);
    const flaw = batch.results.length > 0 ? flawIn(batch) : " is empty";
    return flaw
      ? { outcome: "fault", cause: "invalid", message: `batch${flaw}` }
      : { outcome: "valid" };
  } catch (error) {
    if (isHayatError(error)) return refusal(error);
    return {
      outcome: "fault",
      cause: "crash",
      message: error instanceof Error ? error.stack : String(error),
    };
  }
}
