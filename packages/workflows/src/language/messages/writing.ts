import type { Message } from "../templates.js";

export const WRITING: readonly Message[] = [
  {
    code: "too-many-sheet-rows",
    en: "A sheet holds at most {most} rows, and the result has more. Write CSV, or keep fewer groups with `where`.",
    id: "Satu lembar memuat paling banyak {most} baris, sedangkan hasilnya lebih banyak. Tulis sebagai CSV, atau kurangi kelompok dengan `where`.",
  },
  {
    code: "several-populations",
    en: "A file of {format} holds one population, but the results differ in {columns}. Keep one with `where`, or write a file for each by putting {fields} in the name of `out`.",
    id: "Berkas {format} memuat satu populasi, sedangkan hasilnya berbeda menurut {columns}. Pilih satu dengan `where`, atau tulis satu berkas untuk masing-masing dengan mencantumkan {fields} pada nama `out`.",
  },
  {
    code: "several-tables",
    en: "A file of {format} holds one table for a group, but there are {count}. Choose one `method`.",
    id: "Berkas {format} memuat satu tabel untuk tiap kelompok, sedangkan tabelnya ada {count}. Pilih satu `method`.",
  },
  {
    code: "no-table-to-write",
    en: "A file of {format} holds life tables or forecast rates, and this result has neither. Choose another `format`.",
    id: "Berkas {format} memuat tabel hayat atau angka proyeksi, sedangkan hasil ini bukan keduanya. Pilih `format` lain.",
  },
  {
    code: "unknown-job",
    en: 'The file holds a result of "{label}", which this Hayat does not know. Update Hayat.',
    id: 'Berkas ini memuat hasil "{label}", yang tidak dikenal Hayat versi ini. Perbarui Hayat.',
  },
];
