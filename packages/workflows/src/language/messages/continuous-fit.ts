import type { Message } from "../templates.js";

export const CONTINUOUS_FIT: readonly Message[] = [
  {
    code: "curve-starts-below-one",
    en: "The {curve} curve starts at {start}, not 1. The gap is counted as deaths at age {age}, so the first qx is no estimate of infant mortality.",
    id: "Kurva {curve} berawal di {start}, bukan 1. Selisihnya dihitung sebagai kematian pada umur {age}, jadi qx pertama bukan estimasi kematian bayi.",
  },
  {
    code: "curve-ends-early",
    en: "Under the {curve} curve nobody is left after age {age}, so the table is closed there.",
    id: "Menurut kurva {curve} tidak ada yang masih hidup setelah umur {age}, jadi tabel ditutup di sana.",
  },
  {
    code: "curve-needs-birth",
    en: "These curves describe survival from birth, but the table starts at age {age}. Use the monotone curve, or fit a law.",
    id: "Kurva-kurva ini menggambarkan ketahanan hidup sejak lahir, tetapi tabel dimulai pada umur {age}. Gunakan kurva monoton, atau cocokkan hukum mortalitas.",
  },
  {
    code: "curve-mostly-extrapolated",
    en: "More than half are still alive at age {age}, the table's last, so the curve's e0 is largely extrapolated.",
    id: "Lebih dari separuh masih hidup pada umur {age}, umur terakhir tabel, sehingga e0 kurva ini sebagian besar hasil ekstrapolasi.",
  },
  {
    code: "age-before-table",
    en: "The table starts at age {firstAge}, so it says nothing of age {age}. Ask for a later age, or give data from that age.",
    id: "Tabel dimulai pada umur {firstAge}, jadi tidak memuat keterangan tentang umur {age}. Pilih umur yang lebih tua, atau berikan data mulai umur itu.",
  },
  {
    code: "age-after-table",
    en: "Nobody in the table lives to age {age}. Ask for a younger age.",
    id: "Dalam tabel ini tidak ada yang hidup sampai umur {age}. Pilih umur yang lebih muda.",
  },
  {
    code: "hazard-infinite",
    en: "The {curve} curve has no finite hazard at age {age}. Ask for a slightly later age.",
    id: "Laju kematian sesaat kurva {curve} tak berhingga pada umur {age}. Pilih umur yang sedikit lebih tua.",
  },
  {
    code: "curve-does-not-close",
    en: "Under the {curve} curve some never die, so it has no life expectancy. Choose another curve.",
    id: "Menurut kurva {curve} ada yang tidak pernah meninggal, sehingga harapan hidupnya tidak ada. Pilih kurva lain.",
  },
];
