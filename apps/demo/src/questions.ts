// What the page asks of its worker, and gets back. Each question is complete in itself, so that a new
// worker can take over from one that was stopped.
import type { Chart, DrawOptions } from "@hayat/charts";
import type { Severity } from "@hayat/diagnostics";
import type { Reading, ReadOptions, Rows, RowsOptions } from "@hayat/io";
import type { OfferedJob } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import type { MethodNote, ResultChart } from "@hayat/workflows/report";

export interface Source {
  /** Tells apart two versions of a file with one name. */
  readonly id: number;
  readonly file: File;
}

/** As on the command line, these hold for every file. */
export interface Corrections
  extends Pick<ReadOptions, "columns" | "sheet" | "decimal" | "per" | "measure" | "sex" | "where"> {
  readonly pool?: string;
}

export interface Input {
  readonly sources: readonly Source[];
  readonly corrections: Corrections;
}

export interface Task {
  readonly input: Input;
  readonly job: OfferedJob;
  readonly options: Readonly<Record<string, unknown>>;
  /** Which of the job's presenters. */
  readonly output: string | undefined;
}

export interface Message {
  readonly severity: Severity | "error";
  readonly text: string;
  readonly group: string | null;
  readonly file: string | null;
  readonly row: number | null;
}

/** Messages of one kind. Only the first few are sent. */
export interface Alike {
  readonly first: readonly Message[];
  readonly count: number;
}

export type Span = readonly [from: number, to: number];

export type Catalogue = Readonly<
  Record<
    | "laws"
    | "curves"
    | "tails"
    | "splits"
    | "families"
    | "modelMethods"
    | "forecastModels"
    | "products"
    | "roles",
    readonly string[]
  >
>;

/** What the settings of a job depend on. */
export interface Facts {
  readonly hasFiles: boolean;
  readonly ages: Span | null;
  readonly years: Span | null;
  readonly isAbridged: boolean;
  readonly hasCounts: boolean;
  readonly hasSex: boolean;
  readonly catalogue: Catalogue;
}

export interface GroupColumn {
  readonly name: string;
  /** The first and last, if it holds calendar years. */
  readonly years: Span | null;
  /** All of them, whatever the filter. */
  readonly values: readonly string[];
}

export interface Understanding {
  /** For each source, one for each of its sheets; empty if the files could not be read. */
  readonly readings: readonly (readonly Reading[])[];
  readonly sheets: readonly string[];
  readonly problems: readonly Alike[];
  readonly groupColumns: readonly GroupColumn[];
  /** The ids of the sources that hold only children, which no job but the census takes. */
  readonly childrenSources: readonly number[];
  readonly groupCount: number;
  readonly groupedBy: readonly string[];
  readonly isLastOpen: boolean;
  readonly offers: readonly OfferedJob[];
  readonly facts: Facts;
}

export interface Column {
  readonly name: string;
  readonly heading: string;
  /** Null for a column of text. */
  readonly values: readonly (number | null)[] | null;
  readonly texts: readonly string[];
}

export interface Figure {
  readonly heading: string;
  readonly text: string;
  readonly interval: string | null;
}

/** A doubtful group has a serious warning. */
export type GroupStatus = "sound" | "doubtful" | "failed";

export interface Shown {
  readonly groups: readonly { readonly name: string; readonly status: GroupStatus }[];
  /** Null for all groups together. */
  readonly group: number | null;
  readonly messages: readonly Alike[];
  readonly figures: readonly Figure[];
  /** One row for each of `groups`. */
  readonly summary: readonly Column[] | null;
  readonly table: readonly Column[] | null;
  /** The table for a reader, where the whole is too wide or long. */
  readonly brief: readonly Column[] | null;
  readonly notes: readonly string[];
  /** Null if they could not be made, as when their code could not be fetched. */
  readonly charts: readonly ResultChart[] | null;
  readonly methods: readonly MethodNote[];
}

/** A report with a gap for each chart, since only the page can draw. */
export interface ReportDraft {
  readonly parts: readonly string[];
  readonly drawings: readonly (readonly [Chart, DrawOptions])[];
}

export interface Questions {
  prepare: { ask: object; answer: null };
  understand: { ask: { input: Input; lang: Language }; answer: Understanding };
  rows: { ask: { source: Source; options: RowsOptions }; answer: Rows };
  show: { ask: { task: Task; group: number | null; lang: Language }; answer: Shown };
  export: {
    ask: { task: Task; format: "csv" | "xlsx"; command: string; lang: Language };
    answer: Blob;
  };
  report: { ask: { task: Task; command: string; lang: Language }; answer: ReportDraft };
}

export type Kind = keyof Questions;
export type Question<K extends Kind = Kind> = { readonly kind: K } & Questions[K]["ask"];
export type Answer<K extends Kind> = Questions[K]["answer"];

export type Reply<K extends Kind = Kind> =
  | { readonly status: "answered"; readonly answer: Answer<K> }
  | { readonly status: "refused"; readonly message: Message }
  /** Not the data's fault: a fault of Hayat's, too little memory, or code that could not be fetched. */
  | { readonly status: "broken"; readonly reason: string }
  | { readonly status: "cancelled" };

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export type ToWorker = { readonly id: number } & (
  | { readonly question: Question }
  | { readonly cancel: true }
);

export type FromWorker = { readonly id: number } & (
  | { readonly reply: Reply }
  | { readonly progress: Progress }
);

/** Equal for equal questions. A `File` leaves no trace in JSON, but its source's id does. */
export function keyOf(question: unknown): string {
  return JSON.stringify(question);
}
