import type { Message } from "../templates.js";

export const ARIMA: readonly Message[] = [
  {
    code: "order-not-chosen",
    en: "The series is too short to compare models, so {model} is used. Give a longer one, or name the `order`.",
    id: "Deret terlalu pendek untuk membandingkan model, jadi dipakai {model}. Berikan deret yang lebih panjang, atau tentukan `order`.",
  },
  {
    code: "candidate-left-out",
    en: "A candidate is left out. {reason}",
    id: "Satu calon model tidak disertakan. {reason}",
  },
  {
    code: "lags-not-tested",
    en: "The residuals are not tested at lags {lags}: a lag must lie between the number of coefficients and the number of residuals.",
    id: "Sisaan tidak diuji pada lag {lags}: lag harus berada di antara banyaknya koefisien dan banyaknya sisaan.",
  },
  {
    code: "no-adequate-candidate",
    en: "No candidate passes the tests, so {model} is used.",
    id: "Tidak ada calon model yang lolos uji, jadi dipakai {model}.",
  },
  {
    code: "nearly-non-stationary",
    en: "The AR part has a root of modulus below {modulus}, so the series is barely stationary and the tests of the coefficients do not hold. Try one more difference.",
    id: "Bagian AR memiliki akar dengan modulus di bawah {modulus}, sehingga deret nyaris tidak stasioner dan uji koefisien tidak berlaku. Coba satu pembedaan lagi.",
  },
  {
    code: "nearly-non-invertible",
    en: "The MA part has a root of modulus below {modulus}, the mark of a difference or a term too many, and the tests of the coefficients do not hold. Try a simpler model.",
    id: "Bagian MA memiliki akar dengan modulus di bawah {modulus}, tanda kelebihan pembedaan atau suku, dan uji koefisien tidak berlaku. Coba model yang lebih sederhana.",
  },
  {
    code: "no-standard-errors",
    en: "There is no standard error for {names}: the estimate lies at a bound, or other values fit as well. Try a simpler model.",
    id: "Tidak ada galat baku untuk {names}: estimasinya berada di batas, atau nilai lain sama cocoknya. Coba model yang lebih sederhana.",
  },
  {
    code: "short-series",
    en: "The variance rests on few degrees of freedom ({degreesOfFreedom}), so intervals are too narrow. Give a longer series if there is one.",
    id: "Varians bertumpu pada sedikit derajat bebas ({degreesOfFreedom}), sehingga selangnya terlalu sempit. Berikan deret yang lebih panjang jika ada.",
  },
  {
    code: "not-converged",
    en: "{model} did not converge ({reason}, after {iterations} steps). Try another `order`, with fewer terms.",
    id: "{model} tidak konvergen ({reason}, setelah {iterations} langkah). Coba `order` lain dengan suku lebih sedikit.",
  },
  {
    code: "option-needed",
    en: "The model has the regressor {column}. Give its {horizon} future values in `{option}`: zeros for a shock that is over.",
    id: "Model memuat regresor {column}. Berikan {horizon} nilai masa depannya dalam `{option}`: nol untuk guncangan yang sudah berlalu.",
  },
  {
    code: "not-converged",
    en: "{model} did not converge, so it gives no forecast. Try another `order`, with fewer terms.",
    id: "{model} tidak konvergen, sehingga tidak menghasilkan ramalan. Coba `order` lain dengan suku lebih sedikit.",
  },
  {
    code: "not-a-fit",
    en: "This is no ARIMA fit. Give the result of fitArima or autoArima.",
    id: "Ini bukan hasil pencocokan ARIMA. Berikan hasil fitArima atau autoArima.",
  },
  {
    code: "walk-unusable",
    en: "A random walk needs a number for each series at 3 or more rising times. Check the series.",
    id: "Langkah acak memerlukan satu angka untuk tiap deret pada 3 waktu atau lebih yang berurutan naik. Periksa deretnya.",
  },
  {
    code: "empty-series",
    en: "The series has no values. Give a list of numbers.",
    id: "Deret tidak berisi nilai. Berikan daftar angka.",
  },
  {
    code: "series-too-long",
    en: "The series has {length} values, and the limit is {limit}. Use its latest part, or longer steps.",
    id: "Deret berisi {length} nilai, sedangkan batasnya {limit}. Gunakan bagian terbarunya, atau langkah waktu yang lebih panjang.",
  },
  {
    code: "not-finite",
    en: "The series holds {value} at index {index}. Give a number within ±{limit} there, or null for a missing value.",
    id: "Deret berisi {value} pada indeks {index}. Isi dengan angka dalam ±{limit}, atau null untuk nilai yang hilang.",
  },
  {
    code: "options-conflict",
    en: "With d = {d}, differencing removes what `{option}` would estimate. Leave it out, or take d = {mostDifferences}.",
    id: "Dengan d = {d}, pembedaan menghapus apa yang hendak diestimasi `{option}`. Hilangkan opsi itu, atau pakai d = {mostDifferences}.",
  },
  {
    code: "missing-values",
    en: "The value at index {index} is missing, which conditional least squares cannot bridge. Set `method` to maximum-likelihood.",
    id: "Nilai pada indeks {index} hilang, dan kuadrat terkecil bersyarat tidak dapat melewatinya. Atur `method` ke maximum-likelihood.",
  },
  {
    code: "too-few-observations",
    en: "{model} needs at least {needed} observed values, and the series has {observations}. Give more data or fit a simpler model.",
    id: "{model} memerlukan sedikitnya {needed} nilai amatan, sedangkan deret hanya berisi {observations}. Tambah data atau pakai model yang lebih sederhana.",
  },
  {
    code: "regressor-not-determined",
    en: "The effect of {column} cannot be estimated: over the observed steps, and after differencing, it is zero or a combination of the terms before it. Leave it out.",
    id: "Pengaruh {column} tidak dapat diestimasi: pada langkah yang teramati, dan setelah pembedaan, nilainya nol atau merupakan kombinasi suku-suku sebelumnya. Hilangkan kolom itu.",
  },
  {
    code: "series-without-noise",
    en: "The series follows a constant, a trend or its regressors exactly, so {model} has no errors to describe. Extend it by its formula instead.",
    id: "Deret persis mengikuti konstanta, tren, atau regresornya, sehingga tidak ada galat yang dapat dijelaskan {model}. Perpanjang deret dengan rumusnya saja.",
  },
  {
    code: "series-without-noise",
    en: "The series does not vary, so it has no autocorrelations. Give at least two different values.",
    id: "Deret tidak bervariasi, sehingga tidak memiliki autokorelasi. Berikan sedikitnya dua nilai yang berbeda.",
  },
  {
    code: "series-without-noise",
    en: "The series is too short or too regular for the {test} test: its regression leaves no errors. Give more values, or fewer `lags`.",
    id: "Deret terlalu pendek atau terlalu teratur untuk uji {test}: regresinya tidak menyisakan galat. Tambah nilai, atau kurangi `lags`.",
  },
];
