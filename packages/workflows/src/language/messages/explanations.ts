import type { Message } from "../templates.js";

export const EXPLANATIONS: readonly Message[] = [
  {
    code: "experience-outside-table",
    en: "There is exposure at age {age}, but the expected table runs from {firstAge} to {lastAge}. Choose `ages` within it.",
    id: "Ada eksposur pada umur {age}, padahal tabel acuan mencakup {firstAge} sampai {lastAge}. Pilih `ages` di dalam rentang itu.",
  },
  {
    code: "deaths-exceed-lives",
    en: "There are {deaths} deaths at age {age}, among only {exposure} lives. Correct them, or set `exposureType` to central.",
    id: "Ada {deaths} kematian pada umur {age}, dari hanya {exposure} jiwa. Perbaiki, atau atur `exposureType` menjadi central.",
  },
  {
    code: "deaths-without-exposure",
    en: "There are deaths but no exposure at age {age}. They count as actual deaths, against none expected.",
    id: "Ada kematian tanpa eksposur pada umur {age}. Kematian itu dihitung sebagai aktual, tanpa kematian harapan.",
  },
  {
    code: "ratio-implausible",
    en: "The deaths are {ratio} times those expected. Check that both are numbers of lives, and that the exposure is in years.",
    id: "Kematiannya {ratio} kali kematian harapan. Pastikan keduanya berupa jumlah jiwa, dan eksposurnya dalam tahun.",
  },
  {
    code: "few-cells",
    en: "With {fewest} expected deaths in each, the tests have only {cells} cells, so they can detect little.",
    id: "Dengan {fewest} kematian harapan di tiap sel, uji hanya memiliki {cells} sel, sehingga dayanya rendah.",
  },
  {
    code: "nothing-expected",
    en: "No deaths are expected at these ages. Check the exposure, and the expected table.",
    id: "Tidak ada kematian harapan pada umur-umur ini. Periksa eksposur dan tabel acuannya.",
  },
  {
    code: "nobody-dies",
    en: "No deaths are left in the open interval from age {age}, so life would never end. Keep some cause of death there.",
    id: "Tidak tersisa kematian pada interval terbuka sejak umur {age}, sehingga hidup tidak akan berakhir. Sisakan suatu penyebab kematian di sana.",
  },
  {
    code: "causes-absent",
    en: "There are no deaths by cause at age {age}. Give them for every age of the table.",
    id: "Tidak ada kematian menurut penyebab pada umur {age}. Berikan untuk setiap umur dalam tabel.",
  },
  {
    code: "causes-borrowed",
    en: "No cause has deaths at age {ages}, though the table does. The shares of the nearest age with deaths are used.",
    id: "Tidak ada penyebab yang memiliki kematian pada umur {ages}, padahal tabel memilikinya. Proporsi dari umur terdekat yang memiliki kematian dipakai.",
  },
  {
    code: "no-shared-ages",
    en: "The two tables start no interval at the same age. Expand both to single years first.",
    id: "Kedua tabel tidak memiliki interval yang dimulai pada umur yang sama. Pecah dahulu keduanya menjadi umur tunggal.",
  },
  {
    code: "ages-merged",
    en: "The two tables have different ages, so they are compared on the intervals that both have, from {firstAge} to {lastAge}+.",
    id: "Umur kedua tabel berbeda, sehingga keduanya dibandingkan pada interval yang sama-sama dimiliki, dari {firstAge} sampai {lastAge}+.",
  },
  {
    code: "group-without-exposure",
    en: "The group from age {age} has no exposure, so it has no rate. Merge it with its neighbour.",
    id: "Kelompok mulai umur {age} tidak memiliki eksposur, sehingga tidak memiliki angka kematian. Gabungkan dengan tetangganya.",
  },
  {
    code: "few-deaths-to-standardise",
    en: "The rate rests on only {deaths} deaths, so it is unsteady. Pool more years or areas.",
    id: "Angka ini hanya bertumpu pada {deaths} kematian, sehingga tidak stabil. Gabungkan lebih banyak tahun atau wilayah.",
  },
  {
    code: "prevalence-above-one",
    en: "The prevalence is {value} at age {age}, but must be a share. Write 12% as 0.12.",
    id: "Prevalensi bernilai {value} pada umur {age}, padahal harus berupa proporsi. Tulis 12% sebagai 0.12.",
  },
  {
    code: "exposure-differs-by-cause",
    en: "The exposure at age {age} differs between causes. Give every cause the whole population's.",
    id: "Eksposur pada umur {age} berbeda antarpenyebab. Berikan eksposur seluruh penduduk pada tiap penyebab.",
  },
  {
    code: "causes-unusable",
    en: "Each cause needs deaths with exposure, or mx, on the same age groups. Give those, or select all causes together with `where`.",
    id: "Tiap penyebab memerlukan kematian dengan eksposur, atau mx, pada kelompok umur yang sama. Berikan itu, atau pilih gabungan semua penyebab dengan `where`.",
  },
  {
    code: "causes-exceed-total",
    en: "At age {age} the causes sum to {sum}, more than their total of {total}. Leave out those that are part of another.",
    id: "Pada umur {age} jumlah semua penyebab adalah {sum}, melebihi totalnya, {total}. Keluarkan penyebab yang merupakan bagian dari penyebab lain.",
  },
  {
    code: "causes-unmatched",
    en: "Only one of the two tables has the causes {names}, so they count as 0 in the other. Check their spelling.",
    id: "Penyebab {names} hanya ada pada salah satu tabel, sehingga dihitung 0 pada tabel lainnya. Periksa ejaannya.",
  },
  {
    code: "causes-on-one-side",
    en: "Only one of the two tables has causes of death, so the gap is split by age alone.",
    id: "Hanya satu dari kedua tabel yang memiliki penyebab kematian, sehingga selisihnya hanya diuraikan menurut umur.",
  },
  {
    code: "no-pairs",
    en: "No table of the one side has the groups of a table of the other. Select one of each with `from` and `to`.",
    id: "Tidak ada tabel di satu sisi yang kelompoknya sama dengan tabel di sisi lain. Pilih masing-masing satu dengan `from` dan `to`.",
  },
  {
    code: "last-row-closed",
    en: "The last row, age {age}, is read as closed. If it holds all later ages, set `last` to open.",
    id: "Baris terakhir, umur {age}, dibaca sebagai tertutup. Jika baris itu mencakup semua umur sesudahnya, atur `last` menjadi open.",
  },
  {
    code: "expected-extrapolated",
    en: "From age {age}, the expected deaths rest on a tail fitted to the expected table. To leave those ages out, use `ages`.",
    id: "Mulai umur {age}, kematian harapan bertumpu pada ekor yang dicocokkan pada tabel acuan. Untuk mengeluarkan umur-umur itu, gunakan `ages`.",
  },
  {
    code: "one-table-only",
    en: "A gap needs two tables, and the data hold one. Give two files, or a file with two groups.",
    id: "Selisih memerlukan dua tabel, padahal data hanya memuat satu. Berikan dua berkas, atau satu berkas dengan dua kelompok.",
  },
  {
    code: "option-needed",
    en: "It is not clear which of the {count} tables to compare. Name them, as in `from` {first} `to` {second}.",
    id: "Tidak jelas mana dari {count} tabel yang hendak dibandingkan. Sebutkan, misalnya `from` {first} `to` {second}.",
  },
];
