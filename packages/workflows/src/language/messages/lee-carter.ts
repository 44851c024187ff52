import type { Message } from "../templates.js";

export const LEE_CARTER: readonly Message[] = [
  {
    code: "few-deaths",
    en: "With about {deaths} deaths a year, chance rules the parameters of the {model} model, and life expectancy can be wrong by many years. Use the pooled-trend `model`, or pool areas.",
    id: "Dengan sekitar {deaths} kematian per tahun, parameter model {model} ditentukan oleh kebetulan, dan harapan hidup dapat meleset bertahun-tahun. Gunakan `model` pooled-trend, atau gabungkan wilayah.",
  },
  {
    code: "years-pooled",
    en: "The {deaths} deaths of all years are pooled into one steady trend at each age, so a change of pace, a war or an epidemic is not followed. Leave such years out with `excludeYears`.",
    id: "Sebanyak {deaths} kematian dari semua tahun digabung menjadi satu tren tetap pada tiap umur, sehingga perubahan laju, perang, atau wabah tidak terikuti. Keluarkan tahun seperti itu dengan `excludeYears`.",
  },
  {
    code: "forecast-unbounded",
    en: "The forecast of the rate at age {age}, or its interval, runs beyond all bounds. Shorten the `horizon`, leave out `ages` with few deaths, or choose another `model`.",
    id: "Ramalan angka kematian pada umur {age}, atau selangnya, melampaui segala batas. Perpendek `horizon`, keluarkan `ages` yang kematiannya sedikit, atau pilih `model` lain.",
  },
  {
    code: "trend-not-determined",
    en: "The deaths at age {age} are too few to fix a trend. Leave that age out with `ages`, or use the pooled-trend `model`.",
    id: "Kematian pada umur {age} terlalu sedikit untuk menentukan tren. Keluarkan umur itu dengan `ages`, atau gunakan `model` pooled-trend.",
  },
  {
    code: "cohorts-without-deaths",
    en: "The cohorts born in {years} have no deaths, and are given no weight.",
    id: "Kohor yang lahir pada {years} tidak memiliki kematian, sehingga tidak diberi bobot.",
  },
  {
    code: "nothing-to-score",
    en: "No year of the data lies within {horizon} years after {origin}. Choose earlier `origins` or a longer `horizon`.",
    id: "Tidak ada tahun data dalam {horizon} tahun setelah {origin}. Pilih `origins` yang lebih awal atau `horizon` yang lebih panjang.",
  },
  {
    code: "needs-counts",
    en: "The semiparametric bootstrap needs deaths and exposure. Give them, or set `bootstrapType` to residual.",
    id: "Bootstrap semiparametrik memerlukan kematian dan paparan. Berikan keduanya, atau atur `bootstrapType` ke residual.",
  },
  {
    code: "needs-counts",
    en: "This model needs deaths and exposure, but the data hold only rates. Give them, or choose another `model`.",
    id: "Model ini memerlukan kematian dan paparan, tetapi data hanya berisi angka kematian. Berikan keduanya, atau pilih `model` lain.",
  },
  {
    code: "age-without-deaths",
    en: "No year has deaths at age {age}. Leave that age out with `ages`, or pool it.",
    id: "Tidak ada kematian pada umur {age} di tahun mana pun. Keluarkan umur itu dengan `ages`, atau gabungkan.",
  },
  {
    code: "model-not-converged",
    en: "The {model} model did not converge ({reason}). Choose other ages or years, or a model with more constraints.",
    id: "Model {model} tidak konvergen ({reason}). Pilih umur atau tahun lain, atau model dengan lebih banyak kendala.",
  },
  {
    code: "too-few-years",
    en: "A trend and its error need at least {fewest} years, but there are {count}. Give more.",
    id: "Tren dan galatnya memerlukan sedikitnya {fewest} tahun, tetapi hanya ada {count}. Tambahkan tahun.",
  },
  {
    code: "zeros-filled",
    en: "Rates that are 0 or missing ({count}, from {cells}) count as half a death, or as the mean of the neighbouring years. The poisson `model` takes them as they are.",
    id: "Angka kematian yang 0 atau hilang ({count}, mulai dari {cells}) dihitung sebagai setengah kematian, atau sebagai rata-rata tahun di sebelahnya. `model` poisson memakainya apa adanya.",
  },
  {
    code: "rates-filled",
    en: "Rates that are 0 or missing ({count}, from {cells}) are replaced by the mean of the nearest years at that age.",
    id: "Angka kematian yang 0 atau hilang ({count}, mulai dari {cells}) diganti dengan rata-rata tahun terdekat pada umur itu.",
  },
  {
    code: "horizon-long",
    en: "The forecast runs {horizon} years ahead of data that span only {span}. Give more years, or trust only its start.",
    id: "Proyeksi menjangkau {horizon} tahun ke depan, padahal data hanya mencakup {span} tahun. Tambahkan tahun, atau percayai bagian awalnya saja.",
  },
  {
    code: "starts-far-from-data",
    en: "The forecast starts from fitted rates that miss the last year's by a factor of about {factor}. Choose other `ages` or `years`, or set `jumpOff` to observed.",
    id: "Proyeksi berawal dari angka hasil model yang meleset sekitar {factor} kali dari angka tahun terakhir. Pilih `ages` atau `years` lain, atau atur `jumpOff` ke observed.",
  },
  {
    code: "few-replicates",
    en: "The limits rest on only {count} refits, so they are unsteady and too narrow. Use 1000 or so.",
    id: "Batas selang hanya bertumpu pada {count} pencocokan ulang, sehingga tidak stabil dan terlalu sempit. Gunakan sekitar 1000.",
  },
  {
    code: "needs-even-years",
    en: "This forecast needs evenly spaced years, with few gaps. The default random walk takes any years.",
    id: "Proyeksi ini memerlukan tahun yang berjarak sama, dengan sedikit celah. Langkah acak bawaan menerima tahun apa pun.",
  },
  {
    code: "does-not-revert",
    en: "This population's own term shows no sign of reverting (its AR coefficient is {coefficient}), so it is held at its last value.",
    id: "Suku khusus populasi ini tidak tampak kembali ke rata-rata (koefisien AR-nya {coefficient}), jadi ditahan pada nilai terakhirnya.",
  },
  {
    code: "cannot-rotate",
    en: "Rotation needs ages from birth to beyond 65, and mortality at 65 that moves with the rest. Leave `rotate` out.",
    id: "Rotasi memerlukan umur sejak lahir sampai di atas 65, dan mortalitas umur 65 yang bergerak searah dengan umur lain. Hilangkan `rotate`.",
  },
  {
    code: "expectancy-out-of-reach",
    en: "No level of this age pattern gives a life expectancy of {e0}. Choose one nearer to the data.",
    id: "Tidak ada tingkat pada pola umur ini yang memberi harapan hidup {e0}. Pilih nilai yang lebih dekat dengan data.",
  },
  {
    code: "steps-differ",
    en: "Cohorts can be followed only where the age groups are all as wide as the step between years. Choose such `ages`, or a `model` without cohorts.",
    id: "Kohor hanya dapat diikuti jika semua kelompok umur selebar jarak antartahun. Pilih `ages` yang demikian, atau `model` tanpa kohor.",
  },
  {
    code: "year-without-deaths",
    en: "There are no deaths in {year}. Leave it out with `excludeYears`.",
    id: "Tidak ada kematian pada tahun {year}. Keluarkan tahun itu dengan `excludeYears`.",
  },
  {
    code: "too-few-cells",
    en: "The {model} model has {parameterCount} parameters, too many for {observationCount} rates. Give more ages or years.",
    id: "Model {model} memiliki {parameterCount} parameter, terlalu banyak untuk {observationCount} angka kematian. Tambahkan umur atau tahun.",
  },
  {
    code: "not-converged",
    en: "The {model} model did not converge ({reason}), so its parameters mean nothing.",
    id: "Model {model} tidak konvergen ({reason}), sehingga parameternya tidak bermakna.",
  },
  {
    code: "trends-offset",
    en: "The period and cohort terms have large trends that cancel in the data but will not in a forecast. Use the hunt-villegas `model`.",
    id: "Suku periode dan suku kohor memiliki tren besar yang saling meniadakan dalam data, tetapi tidak dalam proyeksi. Gunakan `model` hunt-villegas.",
  },
  {
    code: "beta-sums-to-zero",
    en: "The ages move in opposite directions, so beta cannot sum to 1. Set `constraint` to squares.",
    id: "Umur-umur bergerak berlawanan arah, sehingga jumlah beta tidak dapat dibuat 1. Atur `constraint` ke squares.",
  },
  {
    code: "adjustment-impossible",
    en: "No kappa matches the {adjust} of {years}, because beta changes its sign. Those years take the kappa that comes nearest: choose another `adjust`.",
    id: "Tidak ada kappa yang cocok dengan {adjust} tahun {years}, karena beta berganti tanda. Tahun itu memakai kappa yang paling mendekati: pilih `adjust` lain.",
  },
  {
    code: "surfaces-differ",
    en: "The populations of a Li-Lee model need the same ages and years. Choose them with `ages` and `years`.",
    id: "Populasi dalam model Li-Lee harus memiliki umur dan tahun yang sama. Pilih dengan `ages` dan `years`.",
  },
  {
    code: "needs-populations",
    en: "The Li-Lee model joins two or more populations, such as the sexes. Give more, or choose another `model`.",
    id: "Model Li-Lee menggabungkan dua populasi atau lebih, misalnya kedua jenis kelamin. Tambahkan populasi, atau pilih `model` lain.",
  },
];
