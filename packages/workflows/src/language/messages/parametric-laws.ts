import type { Message } from "../templates.js";

export const PARAMETRIC_LAWS: readonly Message[] = [
  {
    code: "law-at-edge",
    en: "The {law} law fits best with a probability of dying of {probability} at age {age}, so it does not suit these ages. Choose other `ages` or another law.",
    id: "Hukum {law} paling cocok dengan peluang kematian {probability} pada umur {age}, sehingga tidak sesuai untuk umur-umur ini. Pilih `ages` lain atau hukum lain.",
  },
  {
    code: "law-undefined",
    en: "At these parameters the {law} law has no valid hazard at age {age}. Use it only at the ages it was fitted to, or choose another law.",
    id: "Dengan parameter ini hukum {law} tidak memiliki laju kematian yang sah pada umur {age}. Gunakan hanya pada umur yang dicocokkan, atau pilih hukum lain.",
  },
  {
    code: "tail-start-not-on-grid",
    en: "A tail cannot start at age {age}. Set `from` to a whole age at which a later row starts.",
    id: "Ekor tidak dapat dimulai pada umur {age}. Atur `from` ke umur bulat yang mengawali baris berikutnya.",
  },
  {
    code: "mortality-not-rising",
    en: "Mortality does not rise from age {age} to {lastAge}, so no law of old age can continue it. Check those ages, or start the tail before them.",
    id: "Mortalitas tidak naik dari umur {age} sampai {lastAge}, sehingga tidak ada hukum usia lanjut yang dapat meneruskannya. Periksa umur-umur itu, atau mulai ekor sebelumnya.",
  },
  {
    code: "tail-does-not-close",
    en: "Under the {method} tail most of those aged {age} would live past {limit}. Choose a law whose hazard keeps rising, such as kannisto.",
    id: "Menurut ekor {method}, sebagian besar yang berumur {age} akan hidup melewati {limit}. Pilih hukum yang laju kematiannya terus naik, misalnya kannisto.",
  },
  {
    code: "tail-changes-expectancy",
    en: "The tail gives {modelled} years of life at age {age}, where the data give {given}. If the data's figure is sound, use the default tail, which keeps it.",
    id: "Ekor ini memberi sisa hidup {modelled} tahun pada umur {age}, sedangkan data memberi {given}. Jika angka dari data dapat dipercaya, gunakan ekor bawaan, yang mempertahankannya.",
  },
  {
    code: "coale-kisker-not-possible",
    en: "Coale and Kisker's tail needs two intervals with deaths before age {age}, a start before 110, and a rate there below {finalRate}. Start it earlier, or choose a law.",
    id: "Ekor Coale dan Kisker memerlukan dua interval berisi kematian sebelum umur {age}, awal sebelum umur 110, dan angka kematian di sana di bawah {finalRate}. Mulai lebih awal, atau pilih hukum mortalitas.",
  },
  {
    code: "law-not-converged",
    en: "The fit of the {law} law did not converge ({reason}), so it cannot be used. Choose a simpler law or other ages.",
    id: "Pencocokan hukum {law} tidak konvergen ({reason}), sehingga tidak dapat dipakai. Pilih hukum yang lebih sederhana atau umur lain.",
  },
  {
    code: "implausible-ageing",
    en: "The fitted {law} hazard has a log slope of {slope} a year at age {age}, against about 0.1 in real populations. Check the data at the oldest ages before extrapolating.",
    id: "Kemiringan log laju kematian {law} hasil pencocokan adalah {slope} per tahun pada umur {age}, sedangkan pada penduduk nyata sekitar 0,1. Periksa data umur tertua sebelum mengekstrapolasi.",
  },
  {
    code: "ages-without-data",
    en: "There is no usable value at age {ages}, so the fit leaves that out.",
    id: "Tidak ada nilai yang dapat dipakai pada umur {ages}, jadi umur itu tidak ikut dicocokkan.",
  },
  {
    code: "zeros-left-out",
    en: "Nobody died at age {ages}, which the {loss} loss must leave out, so the fit is too high there. With counts, set `loss` to poisson.",
    id: "Tidak ada kematian pada umur {ages}, yang harus dikeluarkan oleh fungsi kerugian {loss}, sehingga hasilnya terlalu tinggi di sana. Jika ada data jumlah, atur `loss` ke poisson.",
  },
  {
    code: "loss-needs-counts",
    en: "The {loss} loss needs deaths and exposure, and these data have neither. Set `loss` to log, relative or absolute.",
    id: "Fungsi kerugian {loss} memerlukan kematian dan paparan, dan data ini tidak memuat keduanya. Atur `loss` ke log, relative, atau absolute.",
  },
  {
    code: "too-few-ages",
    en: "The {law} law has {parameters} parameters, but only {intervals} closed intervals with deaths are selected. Widen `ages`, or fit a simpler law.",
    id: "Hukum {law} memiliki {parameters} parameter, tetapi hanya {intervals} interval tertutup berisi kematian yang dipilih. Perlebar `ages`, atau pakai hukum yang lebih sederhana.",
  },
];
