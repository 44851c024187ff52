import { readDate } from "@hayat/io";
import type { OfferedJob } from "@hayat/workflows";
import type { Facts, Input, Task } from "../questions.js";
import type { Field, Form, Value, Values } from "./form.js";

export interface Setting {
  readonly field: Field;
  readonly value: Value;
}

/** A setting that is not blank, as the library and as the command line take it. */
export interface Given {
  readonly option: string;
  readonly value: unknown;
  readonly words: readonly string[];
}

export function settingsOf(form: Form, facts: Facts, values: Values): Setting[] {
  return form
    .fields(facts, values)
    .flatMap((field) => field || [])
    .map((field) => ({
      field,
      value: field.option in values ? values[field.option] : (field.initial ?? null),
    }));
}

export function isUnreadable({ field, value }: Setting): boolean {
  const parts: readonly unknown[] = [value].flat();
  if (field.control.kind !== "period") return parts.some(Number.isNaN);
  const [from, to] = parts.map((date) => (date ? readDate(String(date)) : null));
  return parts.some(Boolean) && (from === null || to === null || from >= to);
}

function givenOf({ field, value }: Setting): Given[] {
  const { option, control } = field;
  const parts: readonly Value[] = [value].flat();
  if (parts.every((part) => part === null || part === false || part === "")) return [];
  const flag = `--${field.flag ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (control.kind === "span") {
    const span = control.whole.map((end, i) => parts[i] ?? end);
    return [{ option, value: span, words: [flag, span.join("-")] }];
  }
  if (control.kind === "period") {
    const dates = parts.map((date) => readDate(String(date)));
    return [{ option, value: dates, words: [flag, parts.join("..")] }];
  }
  const typed = control.kind === "choice" && /^\d+$/.test(String(value)) ? Number(value) : value;
  return [{ option, value: typed, words: value === true ? [flag] : [flag, parts.join(",")] }];
}

export function givenSettings(settings: readonly Setting[]): Given[] {
  return settings.flatMap(givenOf);
}

function optionsOf(given: readonly Given[]): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const { option, value } of given) {
    const [outer, inner] = option.split(".");
    options[outer] = inner ? { ...(options[outer] as object), [inner]: value } : value;
  }
  return options;
}

export function taskOf(input: Input, job: OfferedJob, given: readonly Given[]): Task {
  const { output, ...chosen } = optionsOf(given);
  // As on the command line, these two go to the job as well as to the reader.
  const { sex, measure } = input.corrections;
  // Elsewhere the output only chooses how a result is presented.
  const asked =
    (job === "price" && output && { output }) ||
    (job === "forecast" && output === "table" && { table: {} });
  const options = { ...(sex && { sex }), ...(measure && { measure }), ...(asked || {}), ...chosen };
  return { input, job, options, output: output as string | undefined };
}
