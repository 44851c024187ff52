import type { Translation } from "./templates.js";

/** The lines on how a file was read. */
export const INSPECTION_NOTES: readonly Translation[] = [
  { en: "File: {file}", id: "Berkas: {file}" },
  { en: "Format: {label}", id: "Jenis berkas: {label}" },
  { en: "Encoding: {label}", id: "Pengodean: {label}" },
  { en: "Separator: {label}", id: "Pemisah: {label}" },
  { en: "Decimal mark: {label}", id: "Tanda desimal: {label}" },
  { en: "Title: {label}", id: "Judul: {label}" },
  { en: "Rows of data: {rows}", id: "Baris data: {rows}" },
  { en: "Skipped sheet: {sheet}", id: "Lembar yang dilewati: {sheet}" },
  { en: "Skipped row {row}: {label}", id: "Baris {row} dilewati: {label}" },
  { en: "More rows skipped: {count}", id: "Baris lain yang dilewati: {count}" },
  { en: "Groups: {count}", id: "Kelompok: {count}" },
  {
    en: "Group column {column} ({count}): {label}",
    id: "Kolom kelompok {column} ({count}): {label}",
  },
  { en: "Years: {from} to {to}", id: "Tahun: {from} sampai {to}" },
  { en: "Sex: {label}", id: "Jenis kelamin: {label}" },
  { en: "The sex is not stated.", id: "Jenis kelamin tidak disebutkan." },
  {
    en: "Ages {from} to {to}+ (rows: {rows}; groups: {count})",
    id: "Umur {from} sampai {to}+ (baris: {rows}; kelompok: {count})",
  },
  {
    en: "Ages {from} to {to} (rows: {rows}; groups: {count}), the last closed",
    id: "Umur {from} sampai {to} (baris: {rows}; kelompok: {count}), yang terakhir tertutup",
  },
  {
    en: "Ages {from} to {to} (rows: {rows}; groups: {count}), the last unmarked",
    id: "Umur {from} sampai {to} (baris: {rows}; kelompok: {count}), yang terakhir tanpa tanda",
  },
  {
    en: "Values of {column}: {count}; missing: {missing}",
    id: "Nilai {column}: {count}; kosong: {missing}",
  },
  { en: "Select period in years: {count}", id: "Masa seleksi dalam tahun: {count}" },
];
