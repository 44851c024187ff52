import type { Words } from "../words.js";
import {
  advanced,
  ages,
  choice,
  family,
  level,
  number,
  OPEN_AGE,
  output,
  RADIX,
  SINGLE,
  TO,
} from "./common.js";
import type { Field, Form } from "./form.js";

const ESTIMATED: Words = ["Estimated", "Diduga dari data"];

const OVERRIDES: readonly Field[] = [
  {
    option: "completeness",
    label: ["Share of deaths reported", "Bagian kematian yang dilaporkan"],
    control: number(ESTIMATED),
  },
  {
    option: "q0_5",
    flag: "5q0",
    label: ["Child mortality, 5q0", "Kematian balita, 5q0"],
    control: number(ESTIMATED),
  },
  {
    option: "corrected",
    label: ["Use a doubtful adult estimate too", "Pakai juga dugaan dewasa yang meragukan"],
    control: { kind: "switch" },
  },
];

export const censusForm: Form = {
  title: ["Census", "Sensus"],
  needs: [
    "Needs population with deaths, two censuses, or children born",
    "Perlu penduduk dan kematian, dua sensus, atau anak lahir hidup",
  ],
  fields: (facts) => [
    {
      option: "deathsPeriod",
      label: ["When the deaths occurred", "Periode terjadinya kematian"],
      hint: ["Leave blank if they are one year's", "Kosongkan jika selama satu tahun"],
      control: { kind: "period" },
    },
    {
      option: "method",
      label: ["Method", "Metode"],
      control: choice(
        ["modified-logit", "splicing", "brass-logit"],
        ["log-quadratic", "log-quadratic"],
      ),
    },
    SINGLE,
    output(["Life tables", "Tabel hayat"], ["summary", ["Every estimate", "Semua dugaan"]]),
    ...[
      ...OVERRIDES,
      family(facts, ["Default (west)", "Bawaan (west)"]),
      ages(facts),
      OPEN_AGE,
      TO,
      RADIX,
      level(95),
    ].map(advanced),
  ],
};
