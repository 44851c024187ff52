import type { OfferedJob } from "@hayat/workflows";
import bpsRates from "#examples/bps-2010-rates.csv?raw";
import bps from "#examples/bps-indonesia-2010.csv?raw";
import overYears from "#examples/deaths-over-years.csv?raw";
import children from "#examples/district-children.csv?raw";
import counts from "#examples/district-counts.csv?raw";
import purwianti from "#examples/purwianti-table-4.csv?raw";
import riyana from "#examples/riyana-table-1.csv?raw";
import type { Opening } from "../shell/workspace.js";
import type { Words } from "../words.js";
import { exampleFile } from "./sources.js";

interface Described {
  readonly job: OfferedJob;
  readonly values?: Opening["values"];
  readonly title: Words;
  readonly about: Words;
  readonly origin: Words;
}

interface Example extends Described {
  readonly opening: () => Opening;
}

function example(files: Readonly<Record<string, string>>, described: Described): Example {
  const { job, values, origin } = described;
  const opening = (): Opening => ({
    job,
    values,
    sources: Object.entries(files).map(([name, text]) => exampleFile(name, text, origin)),
  });
  return { ...described, opening };
}

const BPS: Words = [
  "Published model table: Statistics Indonesia (BPS), 2010",
  "Tabel model terbitan Badan Pusat Statistik (BPS), 2010",
];
const SIMULATED: Words = ["Simulated data, not a real place", "Data simulasi, bukan wilayah nyata"];

export const EXAMPLES: readonly Example[] = [
  example(
    { "bps-indonesia-2010.csv": bps },
    {
      job: "table",
      title: ["Complete an abridged table", "Lengkapi tabel ringkas"],
      about: [
        "Indonesia's five-year groups become single years up to age 110.",
        "Kelompok lima tahunan Indonesia menjadi umur tunggal hingga 110 tahun.",
      ],
      origin: BPS,
    },
  ),
  example(
    {},
    {
      job: "model",
      title: ["A table from two rates", "Tabel dari dua angka"],
      about: [
        "Slide child and adult mortality, and watch the whole table follow.",
        "Geser kematian anak dan dewasa, dan lihat seluruh tabel mengikutinya.",
      ],
      origin: ["Needs no file", "Tanpa berkas"],
    },
  ),
  example(
    { "district-counts.csv": counts, "district-children.csv": children },
    {
      job: "census",
      title: ["Districts from a census", "Kabupaten dari sensus"],
      about: [
        "Under-reported deaths and children ever born give a table for each area.",
        "Kematian yang kurang terlapor dan anak lahir hidup menghasilkan tabel tiap wilayah.",
      ],
      origin: SIMULATED,
    },
  ),
  example(
    { "deaths-over-years.csv": overYears },
    {
      job: "forecast",
      title: ["Forecast life expectancy", "Proyeksikan harapan hidup"],
      about: [
        "Twenty-five years of deaths, carried thirty years ahead with intervals.",
        "Kematian selama 25 tahun, diproyeksikan 30 tahun ke depan beserta selangnya.",
      ],
      origin: SIMULATED,
    },
  ),
  example(
    { "bps-indonesia-2010.csv": bps },
    {
      job: "price",
      values: { age: [55, 60, 65, 70, 75], frequency: "12" },
      title: ["Price a pension", "Hitung harga pensiun"],
      about: [
        "What a life annuity costs at each age and rate of interest.",
        "Harga anuitas seumur hidup pada setiap umur dan tingkat bunga.",
      ],
      origin: BPS,
    },
  ),
  example(
    { "purwianti-table-4.csv": purwianti },
    {
      job: "curve",
      title: ["Fit survival curves", "Cocokkan kurva bertahan hidup"],
      about: [
        "Five smooth curves through the survivors of Indonesian women.",
        "Lima kurva mulus melalui jumlah perempuan Indonesia yang bertahan hidup.",
      ],
      origin: ["Table 4 of Purwianti and others", "Tabel 4 dari Purwianti dkk."],
    },
  ),
  example(
    { "riyana-table-1.csv": riyana },
    {
      job: "fit",
      values: { laws: ["gompertz", "kannisto", "makeham", "weibull"] },
      title: ["Compare laws of mortality", "Bandingkan hukum mortalitas"],
      about: [
        "Gompertz, Makeham and others on the United States from age 45.",
        "Gompertz, Makeham, dan lainnya pada Amerika Serikat mulai umur 45.",
      ],
      origin: ["Table 1 of Riyana and others", "Tabel 1 dari Riyana dkk."],
    },
  ),
  example(
    { "bps-2010-rates.csv": bpsRates },
    {
      job: "model",
      values: { method: "all" },
      title: ["Compare model tables", "Bandingkan tabel model"],
      about: [
        "What four relational models make of Indonesia's two rates for 2010.",
        "Hasil empat model relasional dari dua angka kematian Indonesia tahun 2010.",
      ],
      origin: [
        "Recovered from Table 4 of Statistics Indonesia (BPS)",
        "Diturunkan dari Tabel 4 Badan Pusat Statistik (BPS)",
      ],
    },
  ),
];
