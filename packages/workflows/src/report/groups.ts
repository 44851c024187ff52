// Charts that set the groups of a batch beside each other.
import type { ChartSeries, RankedSeries } from "@hayat/charts";
import type { Group } from "@hayat/io";
import { gathered } from "../gathered.js";
import { yearAxis } from "./axes.js";
import type { Draft, Headline, JobView, SeriesDraft } from "./view.js";
import { intervalName, type Voice } from "./voice.js";

export interface Member<T> {
  readonly group: Group;
  readonly value: T;
}

/** As many as the palette has colours. */
export const MOST_COLOURED = 6;
const MOST_OUTLINES = 150;
const FEWEST_YEARS_OF_A_TREND = 4;
const SEXES: Readonly<Record<string, readonly [string, string]>> = {
  female: ["Female", "Perempuan"],
  male: ["Male", "Laki-laki"],
  total: ["Both sexes", "Laki-laki dan perempuan"],
};

/** A group's values, in words. A bare number keeps its column's name, unless that is a time. */
export function groupName(group: Group, { say }: Voice, without = ""): string {
  return Object.entries(group)
    .filter(([column]) => column !== without)
    .map(([column, value]) => {
      if (column === "sex" && Object.hasOwn(SEXES, value)) return say(...SEXES[value]);
      return column !== "year" && /^[\d.,]+$/.test(String(value)) ? `${column} ${value}` : value;
    })
    .join(" · ");
}

/** Among many lines only the sex has a colour. */
function crowdStyle(group: Group, voice: Voice): Pick<ChartSeries, "name" | "colour" | "style"> {
  const colour = Object.keys(SEXES).indexOf(String(group.sex));
  if (colour < 0) return { style: "thin", colour: 0 };
  return { style: "thin", colour, name: groupName({ sex: group.sex }, voice) };
}

function ranking(members: readonly Member<Headline>[], voice: Voice): Draft {
  const [{ value: first }] = members;
  const bySex = members.every(({ group }) => "sex" in group && Object.keys(group).length > 1);
  const rows = [...gathered(members, ({ group }) => groupName(group, voice, bySex ? "sex" : ""))];
  const sexOf = ({ group }: Member<Headline>): string =>
    bySex ? groupName({ sex: group.sex }, voice) : "";
  const level = members.find(({ value }) => value.interval)?.value.interval?.level;
  const series = [...new Set(members.map(sexOf))].map((name): RankedSeries => {
    const figures = rows.map(([, row]) => row.find((member) => sexOf(member) === name)?.value);
    return {
      name,
      value: figures.map((figure) => figure?.value ?? null),
      ...(level !== undefined && {
        lower: figures.map((figure) => figure?.interval?.lower ?? null),
        upper: figures.map((figure) => figure?.interval?.upper ?? null),
      }),
    };
  });
  return {
    kind: "ranking-chart",
    id: "ranking",
    title: voice.say("The groups, ranked", "Peringkat kelompok"),
    ...(level !== undefined && { subtitle: intervalName(level, voice) }),
    caption:
      level === undefined
        ? voice.say(
            "Each point is one group, the highest first.",
            "Setiap titik adalah satu kelompok, dari yang tertinggi.",
          )
        : voice.say(
            "Each point is one group, the highest first. Where the intervals overlap widely, the order may be chance.",
            "Setiap titik adalah satu kelompok, dari yang tertinggi. Jika selangnya banyak bertumpang tindih, urutannya bisa jadi kebetulan.",
          ),
    x: first.axis,
    labels: rows.map(([label]) => label),
    series,
    rules: first.rules ?? [],
  };
}

function trend(members: readonly Member<Headline>[], voice: Voice): Draft {
  const [{ value: first }] = members;
  const lines = [...gathered(members, ({ group }) => groupName(group, voice, "year"))].map(
    ([name, own]) => {
      const sorted = own.toSorted((a, b) => Number(a.group.year) - Number(b.group.year));
      const [x, figures] = [
        sorted.map(({ group }) => Number(group.year)),
        sorted.map(({ value }) => value),
      ];
      return { name, x, figures, group: own[0].group };
    },
  );
  const isCrowd = lines.length > MOST_COLOURED;
  const level = members.find(({ value }) => value.interval)?.value.interval?.level;
  return {
    kind: "series-chart",
    id: "trend",
    title: voice.say("Change over the years", "Perubahan dari tahun ke tahun"),
    caption: voice.say("Each year is estimated on its own.", "Setiap tahun diduga tersendiri."),
    x: yearAxis(voice),
    y: first.axis,
    series: lines.map(({ name, x, figures, group }) => ({
      x,
      y: figures.map(({ value }) => value),
      ...(isCrowd
        ? crowdStyle(group, voice)
        : { name, style: x.length > 20 ? "line" : "line-points" }),
    })),
    bands:
      isCrowd || level === undefined
        ? []
        : lines.map(({ x, figures }, colour) => ({
            name: intervalName(level, voice),
            x,
            lower: figures.map(({ interval }) => interval?.lower ?? null),
            upper: figures.map(({ interval }) => interval?.upper ?? null),
            colour,
          })),
    rules: (first.rules ?? []).map(({ x, ...rest }) => ({ ...rest, y: x })),
  };
}

/** One chart for each kind of figure, since e0 cannot be ranked against e60. */
function headlineCharts<T>(view: JobView<T>, members: readonly Member<T>[], voice: Voice): Draft[] {
  const figures = members.flatMap(({ group, value }) => {
    const headline = view.headline(value, voice);
    return headline ? [{ group, value: headline }] : [];
  });
  return [...gathered(figures, ({ value }) => value.axis.label).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_COLOURED)
    .map((alike) => {
      const years = [...new Set(alike.map(({ group }) => Number(group.year)))];
      const lines = new Set(alike.map(({ group }) => groupName(group, voice, "year"))).size;
      const isTrend =
        years.length >= FEWEST_YEARS_OF_A_TREND &&
        years.every(Number.isFinite) &&
        alike.length >= 2 * lines;
      return (isTrend ? trend : ranking)(alike, voice);
    });
}

function overlay(
  charts: readonly (Member<SeriesDraft> & { colour: number })[],
  total: number,
  voice: Voice,
): Draft {
  const [{ value: first }] = charts;
  if (total > MOST_COLOURED) {
    const isLine = ({ style }: ChartSeries): boolean =>
      style !== "points" && style !== "open-points";
    return {
      ...first,
      subtitle:
        charts.length < total
          ? voice.say(
              `${charts.length} of the ${total} groups`,
              `${charts.length} dari ${total} kelompok`,
            )
          : voice.say(`${total} groups`, `${total} kelompok`),
      caption: voice.say(
        "Each line is one group. Look for those that leave the others.",
        "Setiap garis adalah satu kelompok. Perhatikan garis yang menyimpang dari yang lain.",
      ),
      series: charts.flatMap(({ group, value }) =>
        value.series.filter(isLine).map(({ x, y }) => ({ x, y, ...crowdStyle(group, voice) })),
      ),
      bands: [],
    };
  }
  return {
    ...first,
    // Lines come first, so that they stand for their group in the legend.
    series: charts.flatMap(({ group, value, colour }) =>
      value.series
        .toSorted(
          (a, b) =>
            Number(a.style?.endsWith("points") ?? false) -
            Number(b.style?.endsWith("points") ?? false),
        )
        .map((series) => ({ ...series, name: groupName(group, voice), colour })),
    ),
    bands: charts.flatMap(({ value, colour }) =>
      (value.bands ?? []).map((band) => ({ ...band, colour })),
    ),
  };
}

/** An odd stride, so that groups that alternate by sex keep both. */
function thinned<T>(members: readonly T[]): T[] {
  const stride = Math.ceil(members.length / MOST_OUTLINES) | 1;
  return members.filter((_, place) => place % stride === 0);
}

/** A few groups are laid over each other. Many are ranked first. */
export function comparisonCharts<T>(
  view: JobView<T>,
  members: readonly Member<T>[],
  voice: Voice,
): Draft[] {
  const outlines = thinned(members).flatMap(({ group, value }, colour) =>
    view.outlines(value, voice).map((chart) => ({ group, value: chart, colour })),
  );
  const overlays = [
    ...gathered(outlines, ({ value: { id, x, y } }) => [id, x.label, y.label].join()).values(),
  ].map((alike) => overlay(alike, members.length, voice));
  const headlines = headlineCharts(view, members, voice);
  return members.length > MOST_COLOURED ? [...headlines, ...overlays] : [...overlays, ...headlines];
}
