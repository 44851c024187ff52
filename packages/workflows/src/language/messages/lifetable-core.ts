import type { Message } from "../templates.js";

export const LIFETABLE_CORE: readonly Message[] = [
  {
    code: "mode-not-in-table",
    en: "Adult deaths do not peak between ages {firstAge} and {lastAge}, so the mode lies outside them. Extend the table first.",
    id: "Kematian dewasa tidak memuncak di antara umur {firstAge} dan {lastAge}, jadi modusnya berada di luar rentang itu. Perpanjang tabel dahulu.",
  },
  {
    code: "no-ages",
    en: "There are no ages. Give the age at which each interval starts.",
    id: "Tidak ada umur. Berikan umur awal tiap interval.",
  },
  {
    code: "age-out-of-range",
    en: "Age {age} is outside 0 to {limit}. Give ages in years.",
    id: "Umur {age} berada di luar 0 sampai {limit}. Tulis umur dalam tahun.",
  },
  {
    code: "ages-not-rising",
    en: "Age {age} follows age {previous}. Sort the rows by age, with each age once.",
    id: "Umur {age} muncul setelah umur {previous}. Urutkan baris menurut umur, tiap umur satu kali.",
  },
  {
    code: "age-not-on-grid",
    en: "`{option}` names age {age}, where no interval starts. Choose one of {ages}.",
    id: "`{option}` menyebut umur {age}, padahal tidak ada interval yang dimulai di sana. Pilih salah satu dari {ages}.",
  },
  {
    code: "open-interval-extrapolated",
    en: "The data say nothing of mortality from age {age}. A {law} curve from the ages before gives {expectancy} more years of life there. Give that interval's mx or ex if you know it.",
    id: "Data tidak memuat mortalitas mulai umur {age}. Kurva {law} dari umur sebelumnya memberi sisa hidup {expectancy} tahun di sana. Berikan mx atau ex interval itu jika diketahui.",
  },
  {
    code: "no-deaths",
    en: "Nobody dies before age {age}, so there is nothing to extrapolate from. Pool more years or areas.",
    id: "Tidak ada yang meninggal sebelum umur {age}, sehingga tidak ada dasar untuk ekstrapolasi. Gabungkan lebih banyak tahun atau wilayah.",
  },
  {
    code: "rate-too-high",
    en: "A rate of {mx} over {n} years has no linear probability below 1. Set `conversion` to exponential.",
    id: "Angka kematian {mx} selama {n} tahun tidak memiliki peluang linear di bawah 1. Atur `conversion` ke exponential.",
  },
  {
    code: "nothing-to-compare",
    en: "There are no values to compare. Give at least one.",
    id: "Tidak ada nilai untuk dibandingkan. Berikan sedikitnya satu.",
  },
  {
    code: "observed-zero",
    en: "The observed value at index {index} is 0, so it has no percentage error. Leave it out.",
    id: "Nilai amatan pada indeks {index} adalah 0, sehingga galat persentasenya tidak ada. Keluarkan nilai itu.",
  },
  {
    code: "observed-constant",
    en: "The observed values are all {value}, so R² has no meaning. Use the RMSE.",
    id: "Semua nilai amatan sama dengan {value}, sehingga R² tidak bermakna. Gunakan RMSE.",
  },
  {
    code: "grids-differ",
    en: "The two tables' intervals differ at age {age}. Abridge them to the same ages first.",
    id: "Interval kedua tabel berbeda pada umur {age}. Ringkas dahulu keduanya ke umur yang sama.",
  },
  {
    code: "summary-rate-impossible",
    en: "{name} is {value}, but must lie between 0 and {limit}. Give 34 per 1,000 as 0.034.",
    id: "{name} bernilai {value}, padahal harus di antara 0 dan {limit}. Tulis 34 per 1.000 sebagai 0.034.",
  },
  {
    code: "surface-shape",
    en: "{column} must have {years} rows, one a year, of {ages} values each.",
    id: "{column} harus terdiri atas {years} baris, satu per tahun, masing-masing berisi {ages} nilai.",
  },
  {
    code: "surface-value",
    en: "{column} cannot be {value} at age {age} in {year}. Correct it, or leave it empty.",
    id: "{column} tidak mungkin bernilai {value} pada umur {age} tahun {year}. Perbaiki, atau kosongkan.",
  },
  {
    code: "years-not-rising",
    en: "The years must rise, but {value} does not. Sort them, and give each once.",
    id: "Tahun harus berurutan naik, tetapi {value} tidak. Urutkan, dan tulis tiap tahun satu kali.",
  },
  {
    code: "year-absent",
    en: "There are no rates for {year}: the years run from {first} to {last}. Choose another, or forecast further.",
    id: "Tidak ada angka kematian untuk tahun {year}: tahunnya dari {first} sampai {last}. Pilih tahun lain, atau perpanjang proyeksi.",
  },
  {
    code: "age-absent",
    en: "No row starts at age {age}. Choose one that does.",
    id: "Tidak ada baris yang dimulai pada umur {age}. Pilih umur yang mengawali sebuah baris.",
  },
  {
    code: "no-rate",
    en: "Age {age} has no death rate: deaths are {deaths} and exposure is {exposure}. Fill them in, merge that age with its neighbour, or lower `openAge`.",
    id: "Umur {age} tidak memiliki angka kematian: kematiannya {deaths} dan paparannya {exposure}. Isi keduanya, gabungkan umur itu dengan umur di sebelahnya, atau turunkan `openAge`.",
  },
  {
    code: "no-deaths-at-all",
    en: "Nobody dies at any age. Check the column, or pool more years or areas.",
    id: "Tidak ada kematian pada umur mana pun. Periksa kolomnya, atau gabungkan lebih banyak tahun atau wilayah.",
  },
  {
    code: "top-ages-pooled",
    en: "Deaths or exposure run out at the oldest ages, so those from {age} are pooled into the open interval.",
    id: "Kematian atau paparan habis pada umur tertua, jadi umur {age} ke atas digabung ke dalam interval terbuka.",
  },
  {
    code: "ax-not-settled",
    en: "No ax meets the {rule} rule exactly at age {age}, where the rule jumps. The value from one side is used; qx is as given.",
    id: "Tidak ada ax yang persis memenuhi aturan {rule} pada umur {age}, tempat aturan itu melompat. Dipakai nilai dari salah satu sisi; qx tetap seperti yang diberikan.",
  },
  {
    code: "table-ends",
    en: "The table ends with age {age}: by the data, nobody lives to {end}. If that row is an open interval, make it the last and set `last` to open.",
    id: "Tabel berakhir pada umur {age}: menurut data, tidak ada yang hidup sampai {end}. Jika baris itu interval terbuka, jadikan baris terakhir dan atur `last` ke open.",
  },
  {
    code: "top-rows-unusable",
    en: "{column} is missing or impossible at age {age}, so the rows from there are left out.",
    id: "{column} kosong atau mustahil pada umur {age}, jadi baris mulai umur itu tidak disertakan.",
  },
  {
    code: "probability-above-one",
    en: "qx is {value} at age {age}, but a probability cannot pass 1. Correct that value.",
    id: "qx bernilai {value} pada umur {age}, padahal peluang tidak boleh melebihi 1. Perbaiki nilai itu.",
  },
  {
    code: "probabilities-not-per-one",
    en: "qx is {value} at age {age}, and above 1 at many other ages. If the values are per {unit}, set `per` to {unit}; if they are survivors, name the column lx.",
    id: "qx bernilai {value} pada umur {age}, dan di atas 1 pada banyak umur lain. Jika nilainya per {unit}, atur `per` ke {unit}; jika itu jumlah yang masih hidup, namai kolomnya lx.",
  },
  {
    code: "certain-death-contradicted",
    en: "qx is 1 at age {age}, so nobody lives on, yet it is {value} at age {laterAge}. Correct the value at age {age}.",
    id: "qx bernilai 1 pada umur {age}, sehingga tidak ada yang bertahan hidup, tetapi bernilai {value} pada umur {laterAge}. Perbaiki nilai pada umur {age}.",
  },
  {
    code: "constant-hazard-used",
    en: "The usual ax would make qx 1 or more at age {ages}, so the hazard is taken as constant there.",
    id: "Nilai ax yang lazim akan membuat qx 1 atau lebih pada umur {ages}, jadi laju kematian di sana dianggap konstan.",
  },
  {
    code: "top-rates-unusable",
    en: "The rates from age {age} are missing or 0, or follow a missing one. They are left out, and the open interval starts at {openAge}.",
    id: "Angka kematian mulai umur {age} kosong atau 0, atau terletak setelah yang kosong. Angka itu tidak disertakan, dan interval terbuka dimulai pada umur {openAge}.",
  },
  {
    code: "survivors-rise",
    en: "lx rises from {before} at age {previousAge} to {after} at age {age}, but survivors can only fall. Correct it; population counts are not lx, and need deaths beside them.",
    id: "lx naik dari {before} pada umur {previousAge} menjadi {after} pada umur {age}, padahal jumlah yang masih hidup hanya bisa turun. Perbaiki; jumlah penduduk bukan lx, dan harus disertai jumlah kematian.",
  },
  {
    code: "no-survivors",
    en: "Nobody is alive at age {age}, the first. Check the column.",
    id: "Tidak ada yang hidup pada umur {age}, umur pertama. Periksa kolomnya.",
  },
  {
    code: "deaths-incomplete",
    en: "dx is missing at age {age}, so the deaths do not add up to the cohort. Fill it in, or give lx or qx.",
    id: "dx kosong pada umur {age}, sehingga jumlah kematian tidak sama dengan besar kohor. Isi nilainya, atau berikan lx atau qx.",
  },
  {
    code: "invalid-value",
    en: "{column} is {value} at age {age}, but must be a number that is not negative. Correct it, or mark it as missing.",
    id: "{column} bernilai {value} pada umur {age}, padahal harus berupa angka yang tidak negatif. Perbaiki, atau tandai sebagai nilai hilang.",
  },
  {
    code: "missing-value",
    en: "{column} is missing at age {age}. Fill it in, or merge that age with its neighbour.",
    id: "{column} kosong pada umur {age}. Isi nilainya, atau gabungkan umur itu dengan umur di sebelahnya.",
  },
  {
    code: "ax-too-large",
    en: "ax is {ax} at age {age}, more than the interval's {n} years. Give ax in years, or leave it out.",
    id: "ax bernilai {ax} pada umur {age}, melebihi lebar interval {n} tahun. Tulis ax dalam tahun, atau hilangkan.",
  },
  {
    code: "one-measure-needed",
    en: "A life table is built from one of mx, qx, lx, dx, or deaths with exposure, but the data hold {found}. Give exactly one.",
    id: "Tabel hayat disusun dari salah satu di antara mx, qx, lx, dx, atau kematian beserta paparan, tetapi yang ada dalam data: {found}. Berikan tepat satu.",
  },
  {
    code: "infants-not-separate",
    en: "The first group spans ages 0 to {lastAge}, so there is no q0, and its ax of {ax} is modelled. Give age 0 its own row if you can.",
    id: "Kelompok pertama mencakup umur 0 sampai {lastAge}, sehingga q0 tidak ada, dan ax-nya sebesar {ax} berasal dari model. Jika bisa, beri umur 0 baris tersendiri.",
  },
  {
    code: "deaths-exceed-exposure",
    en: "Deaths are {rate} times the exposure at age {age}, and as implausible at other ages. Check whether the columns are swapped, or the exposure is in thousands.",
    id: "Kematian {rate} kali paparan pada umur {age}, dan sama tidak wajarnya pada umur lain. Periksa apakah kolomnya tertukar, atau paparannya dalam ribuan.",
  },
  {
    code: "rates-not-per-one",
    en: "mx is {rate} at age {age}: these look like rates per {unit}. If so, set `per` to {unit}.",
    id: "mx bernilai {rate} pada umur {age}: tampaknya ini angka per {unit}. Jika benar, atur `per` ke {unit}.",
  },
  {
    code: "implausible-rate",
    en: "The death rate of {rate} at age {age} is higher than any population has had. Check the value and its unit.",
    id: "Angka kematian {rate} pada umur {age} lebih tinggi daripada yang pernah dialami penduduk mana pun. Periksa nilai dan satuannya.",
  },
  {
    code: "implausible-open-interval",
    en: "One death rate stands for all ages from {age}, and gives {expectancy} more years of life there. If that row is not open, set `last` to closed; if it has few deaths, lower `openAge`.",
    id: "Satu angka kematian mewakili semua umur mulai {age}, dan memberi sisa hidup {expectancy} tahun di sana. Jika baris itu tidak terbuka, atur `last` ke closed; jika kematiannya sedikit, turunkan `openAge`.",
  },
  {
    code: "counts-needed",
    en: "An interval needs the number of deaths behind each row, and this table has only rates or probabilities. Build it from deaths and exposure.",
    id: "Selang kepercayaan memerlukan jumlah kematian di balik tiap baris, sedangkan tabel ini hanya berisi angka atau peluang kematian. Susun tabel dari kematian dan paparan.",
  },
  {
    code: "population-too-small",
    en: "The table rests on {personYears} person-years, and its life expectancy's interval is {width} years wide. English official practice withholds results at {fewest} or fewer, or wider than {widest}. Pool more years or areas.",
    id: "Tabel bertumpu pada {personYears} tahun-orang, dan selang harapan hidupnya selebar {width} tahun. Statistik resmi Inggris tidak menerbitkan hasil dengan {fewest} tahun-orang atau kurang, atau selang lebih lebar dari {widest} tahun. Gabungkan lebih banyak tahun atau wilayah.",
  },
  {
    code: "extrapolation-not-in-interval",
    en: "The intervals leave out the error of the extrapolation from age {age}.",
    id: "Selang ini tidak mencakup galat ekstrapolasi mulai umur {age}.",
  },
];
