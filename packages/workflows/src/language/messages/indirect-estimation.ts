import type { Message } from "../templates.js";

export const INDIRECT_ESTIMATION: readonly Message[] = [
  {
    code: "no-orphanhood-estimate",
    en: "Every group of respondents implies an impossible survival of {parent}s. Check that the shares are of those alive, and the mean age at birth.",
    id: "Setiap kelompok responden menyiratkan kelangsungan hidup {parent} yang mustahil. Periksa bahwa proporsinya adalah yang masih hidup, dan rata-rata umur saat melahirkan.",
  },
  {
    code: "count-unusable",
    en: "{column} is {value} at age {age}, but must be a count. Fill it in or correct it.",
    id: "Nilai {column} pada umur {age} {value}, padahal harus berupa jumlah. Isi atau perbaiki nilainya.",
  },
  {
    code: "needs-census-groups",
    en: "No row starts at age {age}. Give single years or five-year groups from 0 to at least {openAge}+.",
    id: "Tidak ada baris yang dimulai pada umur {age}. Berikan umur tunggal atau kelompok lima tahunan dari 0 sampai sedikitnya {openAge}+.",
  },
  {
    code: "empty-age-group",
    en: "{column} has nobody in the group from age {age}. Lower `openAge`, or pool areas.",
    id: "{column} tidak berisi seorang pun pada kelompok mulai umur {age}. Turunkan `openAge`, atau gabungkan wilayah.",
  },
  {
    code: "census-interval",
    en: "The censuses are {years} years apart, but must be 1 to 30. Check their dates and order.",
    id: "Kedua sensus berselang {years} tahun, padahal harus 1 sampai 30 tahun. Periksa tanggal dan urutannya.",
  },
  {
    code: "needs-single-year-counts",
    en: "An index of heaping needs counts at each age from {from} to {to}. Give single years.",
    id: "Indeks penumpukan umur memerlukan jumlah pada tiap umur dari {from} sampai {to}. Berikan umur tunggal.",
  },
  {
    code: "reference-starts-late",
    en: "The reference starts at age {age}. Give one from birth.",
    id: "Tabel acuan dimulai pada umur {age}. Berikan tabel yang dimulai sejak lahir.",
  },
  {
    code: "share-above-one",
    en: "The share alive is {value} at age {age}. Give 95% as 0.95.",
    id: "Proporsi yang masih hidup bernilai {value} pada umur {age}. Tulis 95% sebagai 0.95.",
  },
  {
    code: "no-orphanhood-estimate",
    en: "No group of respondents gives an estimate for {parent}s. Give shares for five-year groups from 5 to 49.",
    id: "Tidak ada kelompok responden yang menghasilkan estimasi untuk {parent}. Berikan proporsi untuk kelompok lima tahunan dari umur 5 sampai 49.",
  },
  {
    code: "mean-age-assumed",
    en: "The {parent}s' mean age at birth is taken as {years}. A year more lowers 45q15 by several per cent, so give it if you can.",
    id: "Rata-rata umur {parent} saat anak lahir dianggap {years}. Tambahan satu tahun menurunkan 45q15 beberapa persen, jadi berikan nilainya jika ada.",
  },
  {
    code: "orphanhood-impossible",
    en: "The respondents from age {ages} imply an impossible survival of {parent}s, and are left out.",
    id: "Responden mulai umur {ages} menyiratkan ketahanan hidup {parent} yang mustahil, dan tidak disertakan.",
  },
  {
    code: "no-child-deaths",
    en: "The mothers from age {from} to {to} report no usable child deaths. Widen `ages`, or pool areas.",
    id: "Ibu berumur {from} sampai {to} tidak melaporkan kematian anak yang dapat dipakai. Perlebar `ages`, atau gabungkan wilayah.",
  },
  {
    code: "mothers-left-out",
    en: "The mothers from age {ages} give no estimate, so the summary rests on the others and may be too high. Pool areas.",
    id: "Ibu mulai umur {ages} tidak menghasilkan estimasi, sehingga ringkasan bertumpu pada kelompok lain dan mungkin terlalu tinggi. Gabungkan wilayah.",
  },
  {
    code: "child-level-outside",
    en: "The estimates of mothers from age {ages} lie beyond the {family} tables, so the nearest table's shape is used.",
    id: "Estimasi dari ibu mulai umur {ages} berada di luar tabel {family}, jadi dipakai pola tabel yang terdekat.",
  },
  {
    code: "teenage-mothers-used",
    en: "The summary includes mothers aged 15-19, whose children die more than others. Set `ages` to 20-30 to leave them out.",
    id: "Ringkasan mencakup ibu berumur 15-19, yang anaknya lebih banyak meninggal daripada yang lain. Atur `ages` ke 20-30 agar mereka tidak disertakan.",
  },
  {
    code: "teenage-mothers",
    en: "Children of mothers aged 15-19 die more than others, so that estimate is too high and is left out of the summary.",
    id: "Anak dari ibu berumur 15-19 lebih banyak meninggal daripada yang lain, jadi estimasi itu terlalu tinggi dan tidak disertakan dalam ringkasan.",
  },
  {
    code: "survey-interval",
    en: "The surveys are {years} years apart, but a hypothetical cohort needs about 5, 10 or 15. Use each survey alone.",
    id: "Kedua survei berselang {years} tahun, padahal kohor hipotetis memerlukan sekitar 5, 10, atau 15 tahun. Gunakan tiap survei sendiri-sendiri.",
  },
  {
    code: "cohort-without-births",
    en: "The second survey has fewer births than the same women had in the first. Check their order.",
    id: "Survei kedua mencatat kelahiran lebih sedikit daripada yang dimiliki perempuan yang sama pada survei pertama. Periksa urutannya.",
  },
  {
    code: "negative-increment",
    en: "The women now aged {ages} report fewer children born or dead than in the first survey, so the surveys are not comparable there.",
    id: "Perempuan yang kini berumur {ages} melaporkan anak lahir hidup atau anak meninggal lebih sedikit daripada pada survei pertama, sehingga kedua survei tidak sebanding di sana.",
  },
  {
    code: "needs-mothers-groups",
    en: "The group of mothers from age {age} is missing. Give five-year groups from 15-19 up to 45-49.",
    id: "Kelompok ibu mulai umur {age} tidak ada. Berikan kelompok lima tahunan dari 15-19 sampai 45-49.",
  },
  {
    code: "more-dead-than-born",
    en: "Mothers from age {age} have {dead} children dead of {born} born. Check the two columns.",
    id: "Ibu mulai umur {age} memiliki {dead} anak meninggal dari {born} anak lahir hidup. Periksa kedua kolom itu.",
  },
  {
    code: "no-births",
    en: "There are no women, or no births, in the group from age {age}, on which the multipliers rest. Pool areas.",
    id: "Tidak ada perempuan, atau tidak ada kelahiran, pada kelompok mulai umur {age}, yang menjadi dasar faktor pengali. Gabungkan wilayah.",
  },
  {
    code: "parities-fall",
    en: "Children per woman fall at age {ages}, which points to forgotten births. Trust the younger mothers more.",
    id: "Jumlah anak per perempuan menurun pada umur {ages}, tanda adanya kelahiran yang terlupa. Lebih percayai data ibu yang lebih muda.",
  },
  {
    code: "too-few-groups",
    en: "`ages` selects fewer than {groups} of the groups from {first} to {last}. Widen it.",
    id: "`ages` memilih kurang dari {groups} kelompok di antara {first} sampai {last}. Perlebar rentangnya.",
  },
  {
    code: "no-completeness",
    en: "The deaths bear no relation to the population's ages, so no completeness follows. Check for heavy migration, or too few deaths.",
    id: "Kematian tidak berkaitan dengan susunan umur penduduk, sehingga kelengkapannya tidak dapat dihitung. Periksa apakah migrasinya besar, atau kematiannya terlalu sedikit.",
  },
  {
    code: "completeness-low",
    en: "Only {completeness} of the deaths seem to be reported. Below 0.6 the correction is not to be trusted.",
    id: "Tampaknya hanya {completeness} bagian dari kematian yang dilaporkan. Di bawah 0,6 koreksinya tidak dapat dipercaya.",
  },
  {
    code: "completeness-above-one",
    en: "The completeness comes out at {completeness}, above 1. Suspect migration, a change in census coverage, or overstated ages.",
    id: "Kelengkapan terhitung {completeness}, di atas 1. Kemungkinan ada migrasi, perubahan cakupan sensus, atau umur yang dilaporkan terlalu tua.",
  },
  {
    code: "coverage-changed",
    en: "The first census seems to have {coverageRatio} times the coverage of the second. Migration has the same effect: give the net migrants if they are known.",
    id: "Cakupan sensus pertama tampaknya {coverageRatio} kali cakupan sensus kedua. Migrasi berakibat sama: berikan jumlah migran neto jika diketahui.",
  },
  {
    code: "methods-disagree",
    en: "The methods put the completeness between {lowest} and {highest}. Suspect migration or a change in census coverage.",
    id: "Berbagai metode menaksir kelengkapan antara {lowest} dan {highest}. Kemungkinan ada migrasi atau perubahan cakupan sensus.",
  },
  {
    code: "survival-beyond-models",
    en: "By the {method} method, survival between the censuses lies beyond every model table. Their coverage differs, or there was heavy migration: give deaths or child data instead.",
    id: "Menurut metode {method}, ketahanan hidup antarsensus berada di luar semua tabel model. Cakupan kedua sensus berbeda, atau migrasinya besar: gunakan data kematian atau data anak.",
  },
  {
    code: "chain-above-one",
    en: "The chained ratios put more than everybody alive at age {ages}. Those ages are left out, and the rest are doubtful.",
    id: "Rasio berantai membuat yang hidup pada umur {ages} lebih dari seluruh kohor. Umur itu tidak disertakan, dan sisanya meragukan.",
  },
  {
    code: "cohort-interval",
    en: "Cohorts cannot be followed over {years} years. Use the Preston-Bennett method, which takes any interval.",
    id: "Kohor tidak dapat diikuti selama {years} tahun. Gunakan metode Preston-Bennett, yang menerima selang waktu berapa pun.",
  },
  {
    code: "cohorts-grow",
    en: "The cohorts aged {ages} in the first census are larger in the second, by a factor of up to {ratio}. The censuses differ in coverage or in reported ages, or there was immigration, so survival looks too high.",
    id: "Kohor berumur {ages} pada sensus pertama menjadi lebih besar pada sensus kedua, sampai {ratio} kali. Cakupan atau pelaporan umur kedua sensus berbeda, atau ada migrasi masuk, sehingga ketahanan hidup tampak terlalu tinggi.",
  },
];
