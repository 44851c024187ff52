import type { AreaEstimate } from "../../jobs/census/census.js";
import { expectancyAxis } from "../axes.js";
import { indirectNotes } from "../indirect-methods.js";
import { expectancyHeadline, lifeTableCharts, tableOutlines } from "../life-tables.js";
import { tableMethods } from "../table-methods.js";
import type { Draft, JobView } from "../view.js";
import { intervalName, type Voice } from "../voice.js";
import { diagnosticChart } from "./completeness.js";

function expectancyChart({ table, interval, e0ByMethod }: AreaEstimate, voice: Voice): Draft {
  const others = Object.values(e0ByMethod);
  const none = others.map(() => null);
  return {
    kind: "ranking-chart",
    id: "methods",
    title: voice.say("Life expectancy by method", "Angka harapan hidup menurut metode"),
    subtitle: intervalName(interval.level, voice),
    caption: voice.say(
      "The first row is the result. Any others are what each model makes of the child and the adult estimate together.",
      "Baris pertama adalah hasilnya. Baris lain, jika ada, adalah hasil setiap model dari estimasi kematian anak dan dewasa sekaligus.",
    ),
    x: expectancyAxis(0, voice),
    labels: [voice.say("Result", "Hasil"), ...Object.keys(e0ByMethod)],
    series: [
      {
        value: [table.ex[0], ...others],
        lower: [interval.lower, ...none],
        upper: [interval.upper, ...none],
      },
    ],
    order: "given",
  };
}

export const censusView: JobView<AreaEstimate> = {
  title: ({ say }) => say("Life tables from a census", "Tabel hayat dari sensus"),
  charts(area, voice) {
    const { table, corrected, method, adult } = area;
    const tables = corrected
      ? [
          { name: voice.say("From child mortality alone", "Dari kematian anak saja"), table },
          {
            name: voice.say("With the adult estimate", "Dengan estimasi kematian dewasa"),
            table: corrected,
          },
        ]
      : [{ name: method, table }];
    return [
      ...lifeTableCharts(tables, null, voice).slice(0, 2),
      ...(adult?.diagnostics ?? []).map((diagnostic) => diagnosticChart(diagnostic, voice)),
      expectancyChart(area, voice),
    ];
  },
  outlines: ({ table }, voice) => tableOutlines(table, voice),
  headline: ({ table, interval }, voice) => expectancyHeadline(table, interval, voice),
  methods: ({ child, adult, table }, voice) => [
    ...indirectNotes(
      [child?.method ?? "", adult?.method ?? "", ...Object.keys(adult?.byMethod ?? {})],
      voice,
    ),
    ...tableMethods(table, voice),
  ],
};
