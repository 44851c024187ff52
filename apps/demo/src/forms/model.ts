import { advanced, choice, family, level, NONE, output, RADIX, SINGLE, TO } from "./common.js";
import type { Field, Form } from "./form.js";

const SLIDERS: readonly Field[] = [
  {
    option: "rates.q0_5",
    flag: "5q0",
    label: ["Child mortality, 5q0", "Kematian balita, 5q0"],
    hint: ["The probability of dying before age 5", "Peluang meninggal sebelum umur 5"],
    control: { kind: "number", blank: NONE, slider: { min: 0.002, max: 0.4 } },
    initial: 0.03,
  },
  {
    option: "rates.q15_45",
    flag: "45q15",
    label: ["Adult mortality, 45q15", "Kematian dewasa, 45q15"],
    hint: ["The probability of dying between 15 and 60", "Peluang meninggal antara umur 15 dan 60"],
    control: { kind: "number", blank: NONE, slider: { min: 0.03, max: 0.7 } },
    initial: 0.14,
  },
];

export const modelForm: Form = {
  title: ["Model table", "Tabel model"],
  needs: [
    "Needs 5q0, 45q15, e0 or a table from birth",
    "Perlu 5q0, 45q15, e0, atau tabel sejak lahir",
  ],
  fields: (facts) => [
    ...(facts.hasFiles ? [] : SLIDERS),
    {
      option: "method",
      label: ["Method", "Metode"],
      control: choice(
        // The UN's components are fitted to a whole table.
        facts.catalogue.modelMethods
          .filter((name) => facts.ages || name !== "un-components")
          .map((name) =>
            name === "all" ? [name, ["All, side by side", "Semua, berdampingan"]] : name,
          ),
      ),
    },
    family(facts, NONE),
    SINGLE,
    output(["Life table", "Tabel hayat"], ["summary", ["Summary rates", "Angka ringkas"]]),
    ...[TO, RADIX, level(95)].map(advanced),
  ],
};
