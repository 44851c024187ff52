import { advanced, ages, choice, LAST, LOSS, NEEDS_RATES, NONE, OPEN_AGE } from "./common.js";
import type { Field, Form } from "./form.js";

const LAWS: Pick<Field, "option" | "flag" | "label"> = {
  option: "laws",
  flag: "law",
  label: ["Laws", "Hukum"],
};

export const fitForm: Form = {
  title: ["Laws of mortality", "Hukum mortalitas"],
  needs: NEEDS_RATES,
  fields: (facts) => [
    ages(facts),
    {
      ...LAWS,
      control: { kind: "several", choices: facts.catalogue.laws, blank: ["All", "Semua"] },
    },
    LOSS,
    ...[OPEN_AGE, LAST].map(advanced),
  ],
};

export const curveForm: Form = {
  title: ["Survival curves", "Kurva bertahan hidup"],
  needs: NEEDS_RATES,
  fields: (facts) => [
    {
      option: "curves",
      flag: "curve",
      label: ["Curves", "Kurva"],
      control: {
        kind: "several",
        choices: facts.catalogue.curves,
        blank: ["The usual ones", "Yang lazim"],
      },
    },
    {
      option: "at",
      label: ["Read at exact ages", "Baca pada umur tepat"],
      hint: ["With spaces between, as in 63.5 70.25", "Pisahkan dengan spasi, seperti 63,5 70,25"],
      control: { kind: "numbers" },
    },
    ...[
      {
        ...LAWS,
        control: { kind: "several", choices: facts.catalogue.laws, blank: NONE } as const,
      },
      {
        option: "scale",
        label: ["Scale of the errors", "Skala galat"] as const,
        control: choice(["logit"], ["Survivors", "Jumlah yang hidup"]),
      },
      ages(facts),
      OPEN_AGE,
      LAST,
    ].map(advanced),
  ],
};
