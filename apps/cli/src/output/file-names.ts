// A name such as tables-{sex}.csv stands for a file for each value of that group column.
import { basename } from "node:path";
import { hayatError } from "@hayat/diagnostics";
import { type Group, groupRole } from "@hayat/io";
import { type Batch, gathered } from "@hayat/workflows";
import type { Target } from "../files/targets.js";

export interface NamedPart<T> extends Target {
  readonly batch: Batch<T>;
}

const FIELD = /\{([^{}]+)\}/g;

/** A label must not lead out of the folder, nor hold what Windows refuses in a name. */
function fileSafe(label: string): string {
  return label.replace(/[\p{Cc}\\/:*?"<>|]|^\.|[. ]$/gu, "_") || "_";
}

/** The batch, cut into a part for each file. A part with no result gets no file. */
export function namedParts<T>(batch: Batch<T>, { file, option }: Target): NamedPart<T>[] {
  const { groupColumns, results } = batch;
  const name = basename(file);
  const columnOf = (field: string): string => {
    const column = groupColumns.includes(field)
      ? field
      : groupColumns.find((other) => groupRole(other) === groupRole(field));
    if (column !== undefined) return column;
    throw hayatError(
      "unknown-field",
      "The name in `{option}` has {field}, which is no group column of the result. Use one of those, or leave it out.",
      { option, field: `{${field}}` },
    );
  };
  const columns = [...name.matchAll(FIELD)].map(([, field]) => columnOf(field));
  if (columns.length === 0) return [{ file, option, batch }];
  const nameFor = (group: Group): string =>
    file.slice(0, -name.length) +
    name.replace(FIELD, (_, field) => fileSafe(group[columnOf(field)]));
  const parts = gathered(results, ({ group }) => JSON.stringify(columns.map((key) => group[key])));
  return [...parts.values()]
    .filter((own) => own.some(({ ok }) => ok))
    .map((own) => ({ file: nameFor(own[0].group), option, batch: { ...batch, results: own } }));
}
