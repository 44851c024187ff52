import type { Cell, Sheet } from "@hayat/io";
import { exportSheet, type GroupResult, headingsIn, readableSheet } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import { groupNameIn } from "@hayat/workflows/report";
import type { Column, Figure, GroupStatus, Shown } from "../questions.js";
import { voiceOf } from "../words.js";
import { figureHeading } from "./headings.js";
import type { Outcome } from "./jobs.js";
import { byKind, type Doubt, type Wording } from "./wording.js";

type Figures = Readonly<Record<string, Cell>>;

/** The rows of more groups than this are shown one group at a time. */
const MOST_IN_ONE_TABLE = 6;

/** Limits stand beside their figure, and these details in the notes and the tables. */
const NO_FIGURES =
  /_(lower|upper)$|^(h|k|l15|q60_20|objective|parameters|mean|sd|loss_sd|premium_frequency|instalment)$/;
const LAST_FIGURES = /^(method|model|basis|product)$/;

function columnsOf(sheet: Sheet, lang: Language, groupColumns: readonly string[] = []): Column[] {
  const cells = [...sheet.rows];
  const { columns, isText, rows } = readableSheet({ ...sheet, rows: cells }, { lang });
  return headingsIn(columns, lang, groupColumns).map((heading, i) => ({
    name: columns[i],
    heading,
    values: isText[i] ? null : cells.map((row) => (row[i] === null ? null : Number(row[i]))),
    texts: rows.map((row) => row[i]),
  }));
}

/** A column for each figure that some group has, with its interval if any. */
function figureColumns(
  records: readonly Figures[],
  lang: Language,
): (Column & { intervals: string[] })[] {
  const names = [...new Set(records.flatMap(Object.keys))];
  const rows = records.map((record) => names.map((name) => record[name] ?? null));
  const all = columnsOf({ columns: names, rows }, lang);
  const textsOf = (name: string): readonly string[] => all[names.indexOf(name)]?.texts ?? [];
  return all
    .filter(({ name, texts }) => !NO_FIGURES.test(name) && texts.some(Boolean))
    .sort((a, b) => Number(LAST_FIGURES.test(a.name)) - Number(LAST_FIGURES.test(b.name)))
    .map((column) => {
      const [lower, upper] = [textsOf(`${column.name}_lower`), textsOf(`${column.name}_upper`)];
      const intervals = column.texts.map((_, i) => (lower[i] ? `(${lower[i]}–${upper[i]})` : ""));
      const more = lower.some(Boolean) ? voiceOf(lang).say(" (interval)", " (selang)") : "";
      return { ...column, heading: figureHeading(column.name, lang) + more, intervals };
    });
}

function figuresOf(record: Figures, lang: Language): Figure[] {
  return figureColumns([record], lang).map(({ heading, texts, intervals }) => ({
    heading,
    text: texts[0],
    interval: intervals[0] || null,
  }));
}

function summaryOf(
  { batch, presenter }: Outcome,
  names: readonly string[],
  lang: Language,
): Column[] {
  const { say } = voiceOf(lang);
  const records = batch.results.map((result) => (result.ok ? presenter.summary(result.value) : {}));
  return [
    { name: "(group)", heading: say("Group", "Kelompok"), values: null, texts: names },
    ...figureColumns(records, lang).map(({ intervals, ...column }) => ({
      ...column,
      texts: column.texts.map((text, i) => `${text} ${intervals[i]}`.trim()),
    })),
  ];
}

function tablesOf({ batch, presenter }: Outcome, lang: Language): Pick<Shown, "table" | "brief"> {
  if (batch.results.length > MOST_IN_ONE_TABLE || !batch.results.some(({ ok }) => ok))
    return { table: null, brief: null };
  const shown = batch.results.length > 1 ? batch : { ...batch, groupColumns: [] };
  const { readable } = presenter;
  const [table, brief] = [
    presenter,
    readable && { ...presenter, sheet: readable, columns: undefined },
  ].map((view) => (view ? columnsOf(exportSheet(shown, view), lang, shown.groupColumns) : null));
  const shapeOf = (columns: Column[] | null): string =>
    `${columns?.length} ${columns?.[0]?.texts.length}`;
  return { table, brief: shapeOf(brief) === shapeOf(table) ? null : brief };
}

/** The notes that hold for every group with a result. */
function commonNotes(
  results: readonly GroupResult<unknown>[],
  presenter: Outcome["presenter"],
): string[] {
  const [first = [], ...others] = results.flatMap((result) =>
    result.ok ? [presenter.notes(result.value)] : [],
  );
  return first.filter((note) => others.every((notes) => notes.includes(note)));
}

function statusOf(result: GroupResult<unknown>): GroupStatus {
  if (!result.ok) return "failed";
  return result.warnings.some(({ severity }) => severity === "grave") ? "doubtful" : "sound";
}

/** One group of a result, or all of them, as the page shows it. */
export async function show(
  outcome: Outcome,
  wanted: number | null,
  wording: Wording,
): Promise<Shown> {
  const { batch, presenter } = outcome;
  const { lang } = wording;
  const { results } = batch;
  const group =
    results.length === 1 ? 0 : wanted !== null && wanted < results.length ? wanted : null;
  const names = results.map((result) => groupNameIn(result.group, lang));
  const shown = group === null ? results : [results[group]];
  const doubts = shown.flatMap((result, i) =>
    (result.ok ? result.warnings : [result.error]).map(
      (diagnostic): Doubt => [diagnostic, group === null ? names[i] : ""],
    ),
  );
  const one = group !== null && shown[0].ok ? shown[0] : null;
  // The numbers are shown even if their charts cannot be.
  const visuals = await import("./visuals.js")
    .then(({ visualsOf }) => visualsOf(batch, group, lang))
    .catch(() => ({ charts: null, methods: [] }));
  return {
    groups: results.map((result, i) => ({ name: names[i], status: statusOf(result) })),
    group,
    messages: byKind([...batch.warnings.map((doubt): Doubt => [doubt]), ...doubts], wording),
    figures: one ? figuresOf(presenter.summary(one.value), lang) : [],
    summary: group === null && results.length > 0 ? summaryOf(outcome, names, lang) : null,
    ...tablesOf({ batch: { ...batch, results: shown }, presenter }, lang),
    notes: commonNotes(shown, presenter).map(wording.sentence),
    ...visuals,
  };
}
