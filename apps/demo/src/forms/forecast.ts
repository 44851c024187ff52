import { advanced, ages, choice, LAST, level, NONE, number, OPEN_AGE, output } from "./common.js";
import type { Field, Form } from "./form.js";

const ONE_TABLE: readonly Field[] = [
  {
    option: "table.year",
    flag: "year",
    label: ["Year of the table", "Tahun tabel"],
    control: number(),
  },
  {
    option: "table.cohortAge",
    flag: "cohort-age",
    label: ["Follow those aged", "Ikuti kohor yang berumur"],
    hint: ["Leave blank for a period table", "Kosongkan untuk tabel periode"],
    control: number(),
  },
];

const ADVANCED: readonly Field[] = [
  level(95),
  {
    option: "interval",
    label: ["The intervals are for", "Selang berlaku untuk"],
    control: choice(
      [["trend", ["The trend alone", "Trennya saja"]]],
      ["An observed rate", "Angka yang teramati"],
    ),
  },
  {
    option: "jumpOff",
    label: ["Start from", "Mulai dari"],
    control: choice([
      ["fitted", ["The fitted rates", "Angka hasil model"]],
      ["observed", ["The observed rates", "Angka teramati"]],
    ]),
  },
  {
    option: "excludeYears",
    label: ["Years left out", "Tahun yang diabaikan"],
    hint: ["With spaces between, as in 2020 2021", "Pisahkan dengan spasi, seperti 2020 2021"],
    control: { kind: "numbers" },
  },
  { option: "seed", label: ["Random seed", "Benih acak"], control: number(1) },
  OPEN_AGE,
  LAST,
];

export const forecastForm: Form = {
  title: ["Forecast", "Proyeksi"],
  needs: ["Needs rates over several years", "Perlu angka kematian beberapa tahun"],
  fields: (facts, values) => [
    {
      option: "model",
      label: ["Model", "Model"],
      control: choice([...facts.catalogue.forecastModels, "li-lee"]),
    },
    {
      option: "horizon",
      label: ["Years ahead", "Tahun ke depan"],
      control: { kind: "number", blank: 30, slider: { min: 1, max: 100, step: 1 } },
      initial: 30,
    },
    facts.years && {
      option: "years",
      label: ["Years used", "Tahun yang dipakai"],
      control: { kind: "span", whole: facts.years },
    },
    ages(facts),
    {
      option: "bootstrap",
      label: ["Bootstrap refits", "Ulangan bootstrap"],
      hint: [
        "1000 adds the parameters' error to the intervals",
        "1000 menambahkan galat parameter ke selang",
      ],
      control: number(NONE),
    },
    output(
      ["Rates and life expectancy", "Angka dan harapan hidup"],
      ["table", ["One life table", "Satu tabel hayat"]],
      ["parameters", ["Parameters", "Parameter"]],
      ["index", ["The index κ", "Indeks κ"]],
      ["residuals", ["Residuals", "Sisaan"]],
    ),
    ...(values.output === "table" ? ONE_TABLE : []),
    ...ADVANCED.map(advanced),
  ],
};
