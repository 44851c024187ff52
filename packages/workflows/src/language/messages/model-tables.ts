import type { Message } from "../templates.js";

export const MODEL_TABLES: readonly Message[] = [
  {
    code: "model-degenerate",
    en: "Under the fitted model nobody or everybody dies at age {age}, so it makes no table. Pool more years or areas, or choose another `method`.",
    id: "Menurut model yang disesuaikan, tidak seorang pun atau semua orang meninggal pada umur {age}, sehingga tidak ada tabel. Gabungkan lebih banyak tahun atau wilayah, atau pilih `method` lain.",
  },
  {
    code: "needs-abridged-ages",
    en: "A row starts at age {age}, but the groups must be 0, 1-4, 5-9 and so on. Abridge the table first.",
    id: "Ada baris yang dimulai pada umur {age}, padahal kelompoknya harus 0, 1-4, 5-9, dan seterusnya. Ringkas tabel dahulu.",
  },
  {
    code: "components-not-determined",
    en: "These ages do not determine {components} components. Fit fewer.",
    id: "Umur-umur ini tidak cukup untuk menentukan {components} komponen. Kurangi komponennya.",
  },
  {
    code: "one-target-needed",
    en: "A model table is chosen by one figure, but {given} were given. Give one, or use a relational model for two.",
    id: "Tabel model dipilih dengan satu angka, tetapi yang diberikan: {given}. Berikan satu, atau gunakan model relasional untuk dua angka.",
  },
  {
    code: "beyond-model-range",
    en: "No {family} table has {name} = {value}: they run from {first} to {last}. Check the figure and its unit.",
    id: "Tidak ada tabel {family} dengan {name} = {value}: rentangnya dari {first} sampai {last}. Periksa angka dan satuannya.",
  },
  {
    code: "no-levels",
    en: "Only Coale and Demeny's own tables have levels, not the {edition} {family} ones. Choose the table by e0 or a rate.",
    id: "Hanya tabel asli Coale dan Demeny yang memiliki level, bukan tabel {family} edisi {edition}. Pilih tabel dengan e0 atau angka kematian.",
  },
  {
    code: "beyond-published-levels",
    en: "Level {level} lies outside the published 1 to 25, where the regressions are unreliable. Leave `edition` out to use the extended tables.",
    id: "Level {level} berada di luar level terbitan 1 sampai 25, sehingga regresinya tidak andal. Hilangkan `edition` untuk memakai tabel yang diperluas.",
  },
];
