import { attempt, HayatError, isHayatError, type Warning, warning } from "@hayat/diagnostics";
import { childMortality } from "@hayat/indirect-estimation";
import { type Dataset, groupRole, type Series } from "@hayat/io";
import { type Sex, summaryRate } from "@hayat/lifetable-core";
import { createLadder, type ModelFamily } from "@hayat/model-tables";
import { dateOf, historiesOf, identityWithout } from "../../series/census-series.js";

/** The child mortality that goes into an area's table. */
export interface ChildInput {
  readonly method: string;
  readonly q0_5: number;
  readonly date: number | null;
  readonly level: number | null;
  /** The standard error as a share of 5q0. */
  readonly relativeError: number;
}

export interface ChildRequest {
  readonly sex: Sex;
  readonly family: ModelFamily;
  readonly meanAge: number | undefined;
  /** Of the census, for children's data without a date of their own. */
  readonly date: number | undefined;
}

type Member = Dataset["series"][number];

/** An allowance for the method's assumptions, which no count reveals: the age pattern, and steady fertility. */
const METHOD_ERROR = 0.05;
const NOT_AREA = ["sex", "year", "period"];

/** Returns a function from a series to the children of its area, of any sex and date. */
export function childrenFinder(children: readonly Member[]): (series: Series) => readonly Member[] {
  const byArea = new Map<string, Member[]>();
  for (const member of children)
    byArea.set(identityWithout(member.group, NOT_AREA), [
      ...(byArea.get(identityWithout(member.group, NOT_AREA)) ?? []),
      member,
    ]);
  const roles = new Set(children.flatMap(({ group }) => Object.keys(group).map(groupRole)));
  return (series) => {
    // The children's file may lack some of the population's group columns, such as a code beside the name.
    const absent = Object.keys(series.group)
      .map(groupRole)
      .filter((role) => !roles.has(role));
    return byArea.get(identityWithout(series.group, [...NOT_AREA, ...absent])) ?? [];
  };
}

/** Of an area's children, those of this sex or else of both, nearest to the date. */
export function nearestChildren(
  ofArea: readonly Member[],
  sex: Sex,
  date: number | undefined,
): Member | undefined {
  const ofSex = (wanted: Sex): Member[] =>
    ofArea.filter((member) => member.kind === "series" && (member.sex ?? "total") === wanted);
  const distance = (member: Member): number =>
    member.kind === "series" ? Math.abs((dateOf(member) ?? 0) - (date ?? 3000)) : 0;
  const [found] =
    [ofSex(sex), ofArea.filter(({ kind }) => kind === "unread-series"), ofSex("total")]
      .find(({ length }) => length > 0)
      ?.sort((a, b) => distance(a) - distance(b)) ?? [];
  return found;
}

/** One sex's 5q0 at the level that both sexes together have. */
function ofOneSex(q0_5: number, sex: Sex, family: ModelFamily): number {
  const both = createLadder(family, { sex: "total" });
  const level = both.nearestLevel((table) => summaryRate(table, "q0_5"), q0_5);
  return (
    (q0_5 * summaryRate(createLadder(family, { sex }).tableAt(level), "q0_5")) /
    summaryRate(both.tableAt(level), "q0_5")
  );
}

export function childInput(
  children: Member,
  { sex, family, meanAge, date }: ChildRequest,
): { input: ChildInput | null; warnings: Warning[] } {
  if (children.kind === "unread-series") throw new HayatError(children.error);
  const childSex = children.sex ?? "total";
  const result = attempt(() =>
    childMortality(historiesOf(children), {
      sex: childSex,
      family,
      meanAgeAtBirth: meanAge,
      date: children.values.date ? dateOf(children) : (date ?? dateOf(children)),
    }),
  );
  if (isHayatError(result)) {
    if (result.code !== "no-child-deaths")
      throw new HayatError({
        ...result,
        where: {
          ...result.where,
          file: children.file ?? undefined,
          row: children.rows[children.age.indexOf(result.where.age ?? -1)] ?? children.rows[0],
        },
      });
    return {
      input: null,
      warnings: [
        warning("grave", "child-data-unusable", "The children's data give no estimate. {reason}", {
          reason: result.message,
        }),
      ],
    };
  }
  const { q0_5, level, relativeError } = result.summary;
  const shared = childSex !== sex;
  const input = {
    method: result.method,
    q0_5: shared ? ofOneSex(q0_5, sex, family) : q0_5,
    date: result.summary.date,
    level,
    relativeError: Math.hypot(relativeError, METHOD_ERROR),
  };
  const split = warning(
    "note",
    "children-of-both-sexes",
    "The children's data are of both sexes together, so the sexes' 5q0 differ as in the {family} tables.",
    { family: family.name },
  );
  // The summary leaves out the youngest mothers, and this job does not show their estimate.
  const doubts = result.warnings
    .filter(({ code }) => code !== "teenage-mothers")
    .map((doubt) => ({ ...doubt, where: {} }));
  return { input, warnings: [...doubts, ...(shared ? [split] : [])] };
}
