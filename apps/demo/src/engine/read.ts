import { type Dataset, joinDatasets, openDatasets, poolDataset } from "@hayat/io";
import type { Corrections, Input } from "../questions.js";
import { rememberLast } from "./remember.js";

const lastRead = rememberLast<readonly Dataset[]>();

/** A dataset for each source. */
export function readEach({ sources, corrections }: Input): Promise<readonly Dataset[]> {
  const { pool: _, ...options } = corrections;
  const files = sources.map(({ file }) => ({ name: file.name, content: (): File => file }));
  return lastRead({ sources, options }, () => openDatasets(files, { ...options, summary: true }));
}

export function joined(datasets: readonly Dataset[], { pool }: Corrections): Dataset {
  const dataset = joinDatasets(datasets);
  return pool === undefined ? dataset : poolDataset(dataset, { column: pool });
}
