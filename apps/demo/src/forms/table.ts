import {
  advanced,
  ages,
  choice,
  LAST,
  level,
  NEEDS_RATES,
  NONE,
  OPEN_AGE,
  RADIX,
  SINGLE,
  TO,
  tail,
} from "./common.js";
import type { Field, Form } from "./form.js";

const ADVANCED: readonly Field[] = [
  OPEN_AGE,
  LAST,
  {
    option: "ax",
    label: ["Rule for ax", "Aturan untuk ax"],
    control: choice(["half", "constant-hazard", "greville", "un"]),
  },
  {
    option: "infant",
    label: ["Rule for infants", "Aturan untuk bayi"],
    control: choice(["andreev-kingkade", "coale-demeny", "coale-demeny-q0", "none"]),
  },
  RADIX,
];

export const tableForm: Form = {
  title: ["Complete table", "Tabel lengkap"],
  needs: NEEDS_RATES,
  fields(facts, values) {
    const { isAbridged, hasCounts, catalogue } = facts;
    const isSingle = isAbridged && values.single !== false;
    const isExtended = isSingle || Boolean(values.tail);
    const isSmoothed = !isAbridged && values.smooth === true;
    return [
      isAbridged && { ...SINGLE, initial: true },
      isSingle && {
        option: "split",
        label: ["Way of splitting the groups", "Cara memecah kelompok umur"],
        // Kostaki's needs a second table, which the command line takes.
        control: choice(catalogue.splits.filter((name) => name !== "kostaki")),
      },
      tail(facts),
      isExtended && TO,
      !isAbridged && {
        option: "smooth",
        label: ["Smooth the rates", "Muluskan angka kematian"],
        control: { kind: "switch" },
      },
      !isAbridged && {
        option: "abridge",
        label: ["Five-year groups", "Kelompok lima tahunan"],
        control: { kind: "switch" },
      },
      hasCounts && !isExtended && !isSmoothed && level(NONE),
      ...[ages(facts), ...ADVANCED].map(advanced),
    ];
  },
};
