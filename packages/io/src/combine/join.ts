import { attempt, hayatError, isHayatError } from "@hayat/diagnostics";
import { groupRole } from "../cells/words.js";
import {
  type Dataset,
  type Group,
  isDate,
  MEASURES,
  type Series,
  type UnreadSeries,
} from "../dataset.js";
import { groupIdentity } from "../tidy/grouping.js";

export type Member = Series | UnreadSeries;

/** The members that have the same group, whatever the order, case or language of its columns. */
export function byGroup(
  members: readonly Member[],
  groupOf: (member: Member) => Group,
): Member[][] {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const parts = Object.entries(groupOf(member)).map(
      ([column, value]) => `${groupRole(column)}=${groupIdentity(groupRole(column), value)}`,
    );
    const id = parts.sort().join("\0");
    const group = groups.get(id);
    if (group) group.push(member);
    else groups.set(id, [member]);
  }
  return [...groups.values()];
}

/** Makes one series of several on the same ages. If any is unread, or they do not fit together, so is the result. */
export function combineMembers(
  members: readonly Member[],
  group: Group,
  combine: (series: readonly Series[]) => Partial<Series>,
): Member {
  const unread = members.find((member) => member.kind === "unread-series");
  if (unread) return { ...unread, group };
  const series = members as readonly Series[];
  const combined = attempt((): Series => {
    const stray = series
      .flatMap(({ age }) => age)
      .find((age) => series.some((other) => !other.age.includes(age)));
    if (stray !== undefined) {
      throw hayatError(
        "ages-differ",
        "Age {age} starts a row in some of the data to be combined, but not in all. Give them the same age groups.",
        { age: stray },
      );
    }
    const marked = series.find(({ last }) => last !== null) ?? series[0];
    return {
      ...series[0],
      group,
      last: marked.last,
      lastWidth: marked.lastWidth,
      warnings: series.flatMap(({ warnings }) => warnings),
      ...combine(series),
    };
  });
  return isHayatError(combined) ? { kind: "unread-series", group, error: combined } : combined;
}

function measuresOf(member: Member): string[] {
  return member.kind === "series" ? Object.keys(member.values) : [];
}

/** Whether two parts give one group the same measure. A group that is unread may have any of its part's. */
function measuresOverlap(
  groups: readonly (readonly Member[])[],
  datasets: readonly Dataset[],
): boolean {
  const ofUnread = new Map(
    datasets.flatMap(({ series, readings = [] }) => {
      const roles = readings.flatMap(({ columns }) => columns.map(({ role }) => role));
      const named = new Set([...roles, ...series.flatMap(measuresOf)]);
      const measures = MEASURES.filter((measure) => named.has(measure));
      return series.flatMap((member) =>
        member.kind === "series" ? [] : [[member as Member, measures] as const],
      );
    }),
  );
  return groups.some((members) => {
    const measures = members
      .flatMap((member) => ofUnread.get(member) ?? measuresOf(member))
      .filter((name) => !isDate(name));
    return new Set(measures).size < measures.length;
  });
}

/** A dataset, and the name that tells it from the others. */
export interface Part {
  readonly name: string;
  readonly dataset: Dataset;
}

function withColumn(
  dataset: Dataset,
  column: string,
  valueFor: (member: Member) => string,
): Dataset {
  if (dataset.groupColumns.map(groupRole).includes(groupRole(column))) return dataset;
  return {
    ...dataset,
    groupColumns: [...dataset.groupColumns, column],
    series: dataset.series.map((member) => ({
      ...member,
      group: { ...member.group, [column]: valueFor(member) },
    })),
  };
}

function sexOf(member: Member): string {
  return (member.kind === "series" ? member.sex : null) ?? "";
}

/** Files whose titles or names give different sexes must not be matched as one group. */
function withSexColumn(datasets: readonly Dataset[]): readonly Dataset[] {
  const sexes = new Set(datasets.flatMap(({ series }) => series.map(sexOf)).filter(Boolean));
  return sexes.size > 1 ? datasets.map((dataset) => withColumn(dataset, "sex", sexOf)) : datasets;
}

/** A column with one value throughout, such as the country, holds for the files that lack it too. */
function withSharedConstants(
  datasets: readonly Dataset[],
  columns: readonly string[],
): readonly Dataset[] {
  const members = datasets.flatMap(({ series }) => series);
  return columns.reduce((all, column) => {
    const values = new Set(
      members.flatMap(({ group }) => (Object.hasOwn(group, column) ? [group[column]] : [])),
    );
    const [value] = values;
    return values.size === 1 ? all.map((dataset) => withColumn(dataset, column, () => value)) : all;
  }, datasets);
}

function renamed(dataset: Dataset, nameOf: (column: string) => string): Dataset {
  return {
    ...dataset,
    groupColumns: dataset.groupColumns.map(nameOf),
    series: dataset.series.map((member) => ({
      ...member,
      group: Object.fromEntries(
        Object.entries(member.group).map(([column, value]) => [nameOf(column), value]),
      ),
    })),
  };
}

/** Gives each group column the spelling that it has first. */
function withOneSpelling(datasets: readonly Dataset[]): readonly Dataset[] {
  const all = datasets.flatMap(({ groupColumns }) => groupColumns);
  const firsts = new Map(all.toReversed().map((column) => [groupRole(column), column]));
  const spellings = new Map(all.map((column) => [column, firsts.get(groupRole(column)) ?? column]));
  return datasets.map((dataset) => renamed(dataset, (column) => spellings.get(column) ?? column));
}

/** The areas over a wide table's columns have no heading of their own. Another part may have one for the same names. */
function withNamedColumns(datasets: readonly Dataset[]): readonly Dataset[] {
  const namesIn = ({ series }: Dataset, column: string): Set<string> =>
    new Set(series.map(({ group }) => group[column]));
  return datasets.map((dataset) => {
    if (!dataset.groupColumns.includes("column")) return dataset;
    const own = namesIn(dataset, "column");
    const [named] = datasets.flatMap((other) =>
      other.groupColumns.filter(
        (column) =>
          !dataset.groupColumns.includes(column) &&
          [...namesIn(other, column)].every((name) => own.has(name)),
      ),
    );
    return named ? renamed(dataset, (column) => (column === "column" ? named : column)) : dataset;
  });
}

/** Joins parts as `joinDatasets` does. Those that stay apart are named in the given column. */
export function joinParts(parts: readonly Part[], column: string): Dataset {
  if (parts.length === 1) return parts[0].dataset;
  const datasets = withNamedColumns(
    withOneSpelling(withSexColumn(parts.map(({ dataset }) => dataset))),
  );
  const groupColumns = [...new Set(datasets.flatMap((dataset) => dataset.groupColumns))];
  const whole = {
    kind: "dataset",
    warnings: datasets.flatMap(({ warnings }) => warnings),
    readings: datasets.flatMap(({ readings = [] }) => readings),
  } as const;
  const matched = withSharedConstants(datasets, groupColumns);
  const groups = byGroup(
    matched.flatMap(({ series }) => series),
    ({ group }) => group,
  );
  if (measuresOverlap(groups, matched)) {
    const free = groupColumns.includes(column) ? `source ${column}` : column;
    const series = datasets.flatMap((dataset, i) =>
      dataset.series.map((member) => ({
        ...member,
        group: { [free]: parts[i].name, ...member.group },
      })),
    );
    return { ...whole, groupColumns: [free, ...groupColumns], series };
  }
  const series = groups.map((group) =>
    combineMembers(group, group[0].group, (all) => ({
      sex: all.find(({ sex }) => sex)?.sex ?? null,
      values: Object.assign({}, ...all.map(({ values }) => values)),
      decimals: Object.assign({}, ...all.map(({ decimals }) => decimals)),
    })),
  );
  return { ...whole, groupColumns, series };
}

function fileOf({ series: [first], readings }: Dataset): string {
  return (
    readings?.[0]?.file ?? (first?.kind === "series" ? first.file : first?.error.where.file) ?? ""
  );
}

/**
 * Joins the datasets of several files. Different measures of one group, such as deaths and exposure,
 * are matched by age. If files give the same measure for the same group, each stays apart under a
 * group column `file`.
 */
export function joinDatasets(datasets: readonly Dataset[]): Dataset {
  return joinParts(
    datasets.map((dataset) => ({ name: fileOf(dataset), dataset })),
    "file",
  );
}
