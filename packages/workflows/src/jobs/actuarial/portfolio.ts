import { type Mortality, type PortfolioValuation, valuePortfolio } from "@hayat/actuarial";
import {
  HayatError,
  hayatError,
  invalidOption,
  locate,
  type Warning,
  warning,
} from "@hayat/diagnostics";
import { type Dataset, groupRole, type Policies, type PolicyLabel, type Series } from "@hayat/io";
import type { Sex } from "@hayat/lifetable-core";
import { type Batch, type Control, type Outcome, runBatch } from "../../batch.js";
import { distinctWarnings } from "../../series/census-series.js";
import { assumptionsOf, improvementOf, secondLifeFinder } from "./assumptions.js";
import { listOf, relevantWarnings } from "./contracts.js";
import { gatherOver, otherSexWarnings, sameValue } from "./groups.js";
import { mapDistinct, policyColumns, type Unusable } from "./policy-columns.js";
import { optionMissing, type PriceOptions, productNamed, termsOf } from "./price-options.js";
import type { Assumption, MortalityAccount } from "./pricing-table.js";

export interface Portfolio {
  readonly kind: "portfolio";
  readonly output: "value" | "premium" | "reserves" | "cashflows";
  /** Whether the totals are shown in place of the policies. */
  readonly total: boolean;
  readonly mortality: MortalityAccount;
  /** One entry for each policy of the file, valued or not. */
  readonly rows: readonly number[];
  readonly labels: readonly PolicyLabel[];
  readonly product: readonly (string | null)[];
  readonly age: readonly (number | null)[];
  readonly term: readonly (number | null)[];
  readonly valuation: PortfolioValuation;
}

/** A group column of the tables, and the policies' column that picks among its values. */
interface Link {
  readonly column: string;
  readonly cells: readonly (string | null)[];
}

const IDENTIFIER = /\b(id|no|nomor|number|policy|polis|name|nama|member|peserta)\b|^(policy|polis)/;
const MOST_ROWS_NAMED = 13;

function only<T>(option: string, value: T | readonly T[] | undefined): T | undefined {
  const values = listOf(value);
  if (values.length > 1)
    throw invalidOption(option, values.join(), "a single value for `policies`");
  return values[0];
}

function linksOf({ groupColumns }: Dataset, { fields, labels }: Policies): Link[] {
  return groupColumns.flatMap((column) => {
    const role = groupRole(column);
    const cells =
      role === "sex"
        ? fields.sex
        : labels.find(({ heading }) => groupRole(heading) === role)?.cells;
    return cells && role !== "year" && role !== "period" ? [{ column, cells }] : [];
  });
}

/** Each policy's series, among those that differ in the linked columns. */
function seriesOfPolicies(
  members: readonly Series[],
  links: readonly Link[],
  count: number,
  unusable: Unusable,
): (Series | null)[] {
  if (links.length === 0) return Array<Series>(count).fill(members[0]);
  const keys =
    links.length === 1
      ? links[0].cells
      : links[0].cells.map((_, policy) => links.map(({ cells }) => cells[policy] ?? "").join("\0"));
  const find = (key: string | null): Series => {
    const values = (key ?? "").split("\0");
    const found = members.find(({ group }) =>
      links.every(({ column }, i) => sameValue(column, group[column] ?? "", values[i])),
    );
    if (found) return found;
    throw hayatError(
      "no-table-for-policy",
      "No table has {group}. Give one, or correct the policy.",
      {
        group: links.map(({ column }, i) => `${column}=${values[i]}`).join(", "),
      },
    );
  };
  return mapDistinct(keys, find, unusable);
}

function leftOutWarnings({ leftOut }: PortfolioValuation, { rows, file }: Policies): Warning[] {
  return leftOut.map(({ error, policies }) =>
    warning(
      "grave",
      "policy-left-out",
      "Policies left out for this reason: {count} (rows {rows}). {reason}",
      {
        count: policies.length,
        rows: policies.slice(0, MOST_ROWS_NAMED).map((policy) => rows[policy]),
        reason: error.message,
        row: rows[policies[0]],
        file: file ?? undefined,
      },
    ),
  );
}

function unusedWarnings(
  { labels, fields, file }: Policies,
  links: readonly Link[],
  output: Portfolio["output"],
): Warning[] {
  const used = ["sex", ...links.map(({ column }) => groupRole(column))];
  const headings = labels
    .map(({ heading }) => heading)
    .filter(
      (heading) => !used.includes(groupRole(heading)) && !IDENTIFIER.test(groupRole(heading)),
    );
  const place = { file: file ?? undefined };
  return [
    headings.length > 0 &&
      warning(
        fields.amount ? "note" : "caution",
        "policy-columns-unused",
        "The columns {headings} are copied, but have no effect on the values. To use one, name it with `policyColumn`.",
        { headings, ...place },
      ),
    fields.yearsInForce !== undefined &&
      output !== "reserves" &&
      warning(
        "caution",
        "valued-at-issue",
        "The years in force have no effect on this `output`: each policy is valued at its issue. For today's figures, ask for reserves.",
        place,
      ),
  ].filter((doubt) => doubt !== false);
}

export function pricePortfolio(
  dataset: Dataset,
  policies: Policies,
  options: PriceOptions,
  output: Portfolio["output"],
  control: Control,
): Promise<Batch<Portfolio>> {
  const { fields, rows, labels } = policies;
  const name = only("product", options.product) ?? (fields.product ? undefined : "annuity-due");
  const product = name === undefined ? undefined : productNamed(name);
  if (!fields.product && fields.term && options.product === undefined)
    throw optionMissing("product", "term");
  const term = fields.term ? undefined : only("term", options.term);
  const { columns, unusable: unread } = policyColumns(policies, options);
  const assumptions = assumptionsOf(dataset, options);
  const secondOf = secondLifeFinder(assumptions, options);
  const links = linksOf(assumptions.dataset, policies);
  const gathering = gatherOver(
    assumptions.dataset,
    links.map(({ column }) => column),
  );

  const valueGroup = (standIn: Series): Outcome<Portfolio> => {
    const unusable = new Map(unread);
    const members = gathering.membersOf(standIn);
    const used = new Map<Mortality, Assumption>();
    const noted = (assumption: Assumption): Mortality => {
      used.set(assumption.mortality, assumption);
      return assumption.mortality;
    };
    const series = seriesOfPolicies(members, links, rows.length, unusable);
    const mortality = mapDistinct(series, (own) => own && noted(assumptions.of(own)), unusable);
    const secondTables = (own: Series | null, sex: Sex | undefined): Mortality | null =>
      own && noted(secondOf(own, sex));
    const secondMortality =
      columns.secondAge || options.secondAge !== undefined
        ? secondLives(
            series,
            policies,
            (policy) => (columns.secondAge?.[policy] ?? options.secondAge) !== undefined,
            (own, sex) => secondTables(own, sex ?? options.secondSex),
            unusable,
          )
        : undefined;
    const scales = new Map(
      Array.from(used, ([own, { sex }]) => [own, improvementOf(sex, standIn.group, options)]),
    );
    const valuation = valuePortfolio(
      { ...columns, mortality, secondMortality },
      {
        ...termsOf(options),
        product,
        term,
        output,
        unusable,
        secondAge: options.secondAge,
        interest: options.yieldCurve ?? options.interest,
        improvement: (own) => scales.get(own)?.improvement,
      },
    );
    if (valuation.valued === 0) {
      const [
        {
          error,
          policies: [first],
        },
      ] = valuation.leftOut;
      throw new HayatError(
        locate(error, { ...(policies.file ? { file: policies.file } : {}), row: rows[first] }),
      );
    }
    const tables = [...used.values()];
    const sexes = links.some(({ column }) => groupRole(column) === "sex")
      ? []
      : [...new Set(fields.sex)];
    return {
      value: {
        kind: "portfolio",
        output,
        total: options.total === true,
        mortality: tables[0].account,
        rows,
        labels,
        product: rows.map((_, policy) => columns.product?.[policy] ?? product ?? null),
        age: Array.from(columns.age),
        term: fields.term ?? rows.map(() => term ?? null),
        valuation,
      },
      warnings: [
        ...distinctWarnings([
          ...tables.flatMap(({ warnings }) =>
            relevantWarnings(warnings, valuation.conventions.lives),
          ),
          ...[...scales.values()].flatMap(({ warnings }) => warnings),
          ...sexes.flatMap((sex) => otherSexWarnings("policies", tables[0].sex, sex)),
        ]),
        ...leftOutWarnings(valuation, policies),
        ...valuation.warnings,
      ],
    };
  };
  const warnings = [
    ...dataset.warnings,
    ...policies.warnings,
    ...unusedWarnings(policies, links, output),
  ];
  return runBatch("price", { ...gathering.dataset, warnings }, valueGroup, control);
}

/** The second life's mortality, for the policies that have one. */
function secondLives(
  series: readonly (Series | null)[],
  { fields }: Policies,
  hasSecond: (policy: number) => boolean,
  find: (first: Series | null, sex: Sex | undefined) => Mortality | null,
  unusable: Unusable,
): (Mortality | null)[] {
  const pairs = new Map<
    Series | null,
    Map<Sex | undefined, readonly [Series | null, Sex | undefined]>
  >();
  const keys = series.map((own, policy) => {
    if (!hasSecond(policy)) return null;
    const sex = fields.secondSex?.[policy] ?? undefined;
    const bySex = pairs.get(own) ?? new Map();
    if (!bySex.has(sex)) pairs.set(own, bySex.set(sex, [own, sex]));
    return bySex.get(sex) as readonly [Series | null, Sex | undefined];
  });
  return mapDistinct(keys, (pair) => pair && find(...pair), unusable);
}
