import type { Message } from "../templates.js";

export const RELATIONAL_MODELS: readonly Message[] = [
  {
    code: "standard-unusable",
    en: "The standard's survivors do not fall, or have run out, by age {age}. Give a `standard` with deaths in every group up to 85.",
    id: "Jumlah yang masih hidup pada tabel standar tidak menurun, atau sudah habis, pada umur {age}. Berikan `standard` dengan kematian pada tiap kelompok sampai umur 85.",
  },
  {
    code: "standard-ends-early",
    en: "The standard is open from age {age}, so one rate shapes all its ages to 85. Extend it first.",
    id: "Tabel standar terbuka mulai umur {age}, sehingga satu angka menentukan semua umurnya sampai 85. Perpanjang dahulu tabel itu.",
  },
  {
    code: "too-few-logits",
    en: "The table has survivors at only {ages} usable ages. Give more age groups, or work from 5q0 and 45q15.",
    id: "Tabel hanya memuat jumlah yang masih hidup pada {ages} umur yang dapat dipakai. Tambahkan kelompok umur, atau gunakan 5q0 dan 45q15.",
  },
  {
    code: "beta-out-of-range",
    en: "β is {beta}, outside {lower} to {upper}: the standard does not suit these data, or an input is wrong. Try another standard.",
    id: "β bernilai {beta}, di luar {lower} sampai {upper}: tabel standar tidak cocok dengan data ini, atau ada masukan yang salah. Coba standar lain.",
  },
  {
    code: "rates-unusable",
    en: "The {model} model cannot work from {given}. Give {needed}.",
    id: "Model {model} tidak dapat memakai masukan ini: {given}. Berikan {needed}.",
  },
  {
    code: "no-such-table",
    en: "The {model} model has no table with {rates}. Check the figures and their units.",
    id: "Model {model} tidak memiliki tabel dengan {rates}. Periksa angka dan satuannya.",
  },
  {
    code: "nothing-to-rank",
    en: "Families differ only in how two rates go together. Give 5q0 with 1q0 or 45q15, within the families' range.",
    id: "Keluarga tabel hanya berbeda dalam hubungan antara dua angka. Berikan 5q0 bersama 1q0 atau 45q15, dalam rentang keluarga tabel itu.",
  },
  {
    code: "too-few-tables",
    en: "The coefficients need at least {tables} tables with different 5q0. Give more.",
    id: "Koefisien memerlukan sedikitnya {tables} tabel dengan 5q0 yang berbeda. Tambahkan tabel.",
  },
  {
    code: "zero-rate",
    en: "A table has no deaths in the group from age {age}, so it has no log rate. Leave that table out.",
    id: "Ada tabel tanpa kematian pada kelompok mulai umur {age}, sehingga log angka kematiannya tidak ada. Keluarkan tabel itu.",
  },
  {
    code: "model-needs-rates",
    en: "The {model} model works only from summary rates. Choose another for a whole table.",
    id: "Model {model} hanya bekerja dengan angka ringkasan. Pilih model lain untuk tabel utuh.",
  },
  {
    code: "female-above-male",
    en: "Women's mortality is above men's in the groups from age {ages}, which is rare. Check both sexes' adult rates.",
    id: "Mortalitas perempuan lebih tinggi daripada laki-laki pada kelompok mulai umur {ages}, dan ini jarang terjadi. Periksa angka kematian dewasa kedua jenis kelamin.",
  },
  {
    code: "k-out-of-range",
    en: "k is {k}, outside −2 to 2: adult mortality is unusual for this level of child mortality, so the table is not to be trusted. Check both inputs.",
    id: "k bernilai {k}, di luar −2 sampai 2: mortalitas dewasa tidak lazim untuk tingkat mortalitas anak ini, sehingga tabelnya tidak dapat dipercaya. Periksa kedua masukan.",
  },
  {
    code: "model-not-converged",
    en: "The {model} model does not fit this table ({reason}). Check its rates.",
    id: "Model {model} tidak cocok dengan tabel ini ({reason}). Periksa angka-angkanya.",
  },
  {
    code: "model-needs-sex",
    en: "The {model} model has coefficients only for women and for men. Give each sex, or use the log-quadratic model.",
    id: "Model {model} hanya memiliki koefisien untuk perempuan dan untuk laki-laki. Berikan data per jenis kelamin, atau gunakan model log-kuadratik.",
  },
  {
    code: "negative-deaths",
    en: "The modified logit gives negative deaths from age {ages}. Use the log-quadratic model.",
    id: "Logit termodifikasi menghasilkan kematian negatif mulai umur {ages}. Gunakan model log-kuadratik.",
  },
  {
    code: "negative-deaths-repaired",
    en: "The modified logit gives negative deaths in the groups from age {ages}, which are filled in from their neighbours. The log-quadratic model needs no such repair.",
    id: "Logit termodifikasi menghasilkan kematian negatif pada kelompok mulai umur {ages}, yang lalu diisi dari kelompok di sebelahnya. Model log-kuadratik tidak memerlukan perbaikan seperti ini.",
  },
  {
    code: "needs-ages-5-and-60",
    en: "The modified logit needs deaths before age 5 and survivors at age 60. Give a table that has both, or choose another model.",
    id: "Logit termodifikasi memerlukan kematian sebelum umur 5 dan yang bertahan hidup pada umur 60. Berikan tabel yang memuat keduanya, atau pilih model lain.",
  },
];
