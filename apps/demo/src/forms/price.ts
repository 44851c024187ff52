import type { Facts } from "../questions.js";
import type { Words } from "../words.js";
import { advanced, choice, LAST, NEEDS_RATES, NONE, number, output, tail } from "./common.js";
import type { Choice, Control, Field, Form, Values } from "./form.js";

const PRODUCTS: Readonly<Record<string, Words>> = {
  "annuity-due": ["Annuity, paid in advance", "Anuitas awal"],
  "annuity-immediate": ["Annuity, paid in arrears", "Anuitas akhir"],
  "annuity-continuous": ["Continuous annuity", "Anuitas kontinu"],
  "increasing-annuity": ["Increasing annuity", "Anuitas meningkat"],
  "whole-life": ["Whole-life insurance", "Asuransi seumur hidup"],
  term: ["Term insurance", "Asuransi berjangka"],
  endowment: ["Endowment", "Asuransi dwiguna"],
  "pure-endowment": ["Pure endowment", "Dwiguna murni"],
  increasing: ["Increasing insurance", "Asuransi meningkat"],
  decreasing: ["Decreasing insurance", "Asuransi menurun"],
};
const WITH_A_TERM = ["term", "endowment", "pure-endowment", "decreasing"];
const PER_CENT: Control = { kind: "number", blank: NONE, inPerCent: true };
const FEWEST_YEARS_TO_SIMULATE = 10;

const INTEREST: Field = {
  option: "interest",
  label: ["Interest (%)", "Bunga (%)"],
  control: { kind: "number", inPerCent: true, slider: { min: 0, max: 0.15, step: 0.0025 } },
  initial: 0.05,
};

const FREQUENCY: Field = {
  option: "frequency",
  label: ["Paid", "Dibayar"],
  control: choice(
    [
      ["2", ["Half-yearly", "Semesteran"]],
      ["4", ["Quarterly", "Triwulanan"]],
      ["12", ["Monthly", "Bulanan"]],
    ],
    ["Yearly", "Tahunan"],
  ),
};

const OUTPUTS: readonly Choice[] = [
  ["premium", ["Premiums", "Premi"]],
  ["reserves", ["Reserves", "Cadangan"]],
  ["cashflows", ["Cash flows", "Arus kas"]],
  ["commutation", ["Commutation columns", "Kolom komutasi"]],
];

const OF_THE_LIFE: readonly Field[] = [
  { option: "defer", label: ["Years of deferral", "Masa tunda (tahun)"], control: number(NONE) },
  { option: "growth", label: ["Yearly indexation (%)", "Kenaikan tahunan (%)"], control: PER_CENT },
  {
    option: "secondAge",
    label: ["Age of a second life", "Umur jiwa kedua"],
    control: number(NONE),
  },
  {
    option: "status",
    label: ["Status of the two lives", "Status kedua jiwa"],
    control: choice(
      [
        ["joint", ["While both live", "Selama keduanya hidup"]],
        ["last-survivor", ["While either lives", "Selama salah satu hidup"]],
        ["reversionary", ["The second, after the first", "Jiwa kedua, setelah yang pertama"]],
      ],
      ["One life", "Satu jiwa"],
    ),
  },
];

const OF_PREMIUMS: readonly Field[] = [
  {
    option: "premiumTerm",
    label: ["Years of premiums", "Masa bayar premi (tahun)"],
    control: number(),
  },
  { option: "initialExpense", label: ["Expense at issue", "Biaya awal"], control: number(NONE) },
  {
    option: "renewalShare",
    label: ["Expense of later premiums (%)", "Biaya premi lanjutan (%)"],
    control: PER_CENT,
  },
];

/** Data of several years must say which of them a life goes through. */
function yearFields({ years }: Facts, values: Values): (Field | false)[] {
  if (!years || years[0] === years[1]) return [];
  const isSimulated = values.output === "longevity";
  return [
    !isSimulated && {
      option: "basis",
      label: ["Rates of", "Angka kematian dari"],
      control: {
        kind: "choice",
        choices: [
          ["period", ["That year alone", "Tahun itu saja"]],
          ["cohort", ["Each year as it comes", "Setiap tahun yang dijalani"]],
        ],
      },
      initial: "period",
    },
    {
      option: "valuationYear",
      label: ["Year of valuation", "Tahun valuasi"],
      control: number(),
      initial: isSimulated ? years[1] + 1 : values.basis === "cohort" ? years[0] : years[1],
    },
  ];
}

export const priceForm: Form = {
  title: ["Price", "Harga"],
  needs: NEEDS_RATES,
  fields(facts, values) {
    const { years, catalogue } = facts;
    const product = String(values.product ?? "annuity-due");
    const isAnnuity = product.includes("annuity");
    const needsTerm = WITH_A_TERM.includes(product);
    const hasHistory = years !== null && years[1] - years[0] >= FEWEST_YEARS_TO_SIMULATE;
    const longevity: Choice = ["longevity", ["Longevity margin", "Margin longevitas"]];
    return [
      {
        option: "product",
        label: ["Product", "Produk"],
        control: {
          kind: "choice",
          choices: catalogue.products.map((name) => [name, PRODUCTS[name] ?? [name, name]]),
        },
        initial: "annuity-due",
      },
      {
        option: "age",
        label: ["Ages at the start", "Umur masuk"],
        hint: ["With spaces between, as in 55 60 65", "Pisahkan dengan spasi, seperti 55 60 65"],
        control: { kind: "numbers" },
        initial: [Math.max(facts.ages?.[0] ?? 0, isAnnuity ? 65 : 35)],
      },
      product !== "whole-life" && {
        option: "term",
        label: ["Term in years", "Jangka waktu (tahun)"],
        control: number(needsTerm ? undefined : ["For life", "Seumur hidup"]),
        initial: needsTerm ? 20 : null,
      },
      INTEREST,
      {
        option: "amount",
        label: isAnnuity
          ? ["Amount a year", "Manfaat per tahun"]
          : ["Amount", "Uang pertanggungan"],
        control: number(1),
      },
      isAnnuity && product !== "annuity-continuous" && FREQUENCY,
      output(["Present value", "Nilai sekarang"], ...OUTPUTS, ...(hasHistory ? [longevity] : [])),
      ...yearFields(facts, values),
      ...[
        ...OF_THE_LIFE,
        isAnnuity && {
          option: "guarantee",
          label: ["Years guaranteed", "Masa jaminan (tahun)"] as const,
          control: number(NONE),
        },
        ...(values.output === "premium" || values.output === "reserves" ? OF_PREMIUMS : []),
        tail(facts),
        LAST,
      ].map(advanced),
    ];
  },
};
