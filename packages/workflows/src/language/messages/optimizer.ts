import type { Message } from "../templates.js";

export const OPTIMIZER: readonly Message[] = [
  {
    code: "too-few-observations",
    en: "{observations} observations cannot determine {parameters} parameters. Give more data or fit a simpler model.",
    id: "{observations} amatan tidak cukup untuk menentukan {parameters} parameter. Tambah data atau pakai model yang lebih sederhana.",
  },
  {
    code: "not-converged",
    en: "The fit did not converge ({reason}, after {iterations} steps). Try other start values, bounds or a simpler model.",
    id: "Pencocokan tidak konvergen ({reason}, setelah {iterations} langkah). Coba nilai awal atau batas lain, atau model yang lebih sederhana.",
  },
  {
    code: "parameter-at-bound",
    en: "The fit stopped at a bound of {names} ({values}), and a value at a bound is no estimate. Widen the bounds or fit a simpler model.",
    id: "Pencocokan berhenti pada batas {names} ({values}), dan nilai di batas bukanlah estimasi. Perlebar batasnya atau pakai model yang lebih sederhana.",
  },
  {
    code: "parameters-not-determined",
    en: "The data do not determine {names}: other values fit as well. Use the fitted curve, not these parameters.",
    id: "Data tidak cukup untuk menentukan {names}: nilai lain sama cocoknya. Gunakan kurva hasilnya, bukan parameter ini.",
  },
  {
    code: "function-undefined",
    en: "The function has no value at {x}. Narrow the interval.",
    id: "Fungsi tidak bernilai pada {x}. Persempit selangnya.",
  },
  {
    code: "root-not-bracketed",
    en: "The function has the same sign at {lower} and {upper}. Give an interval over which it changes sign.",
    id: "Fungsi bertanda sama pada {lower} dan {upper}. Berikan selang tempat fungsi itu berganti tanda.",
  },
  {
    code: "invalid-bounds",
    en: "Parameter {name} has no value between {lower} and {upper}. Put the lower bound first.",
    id: "Parameter {name} tidak memiliki nilai di antara {lower} dan {upper}. Tulis batas bawah lebih dahulu.",
  },
  {
    code: "invalid-start",
    en: "Parameter {name} starts at {value}, which its transform cannot reach. Start it strictly between {lower} and {upper}.",
    id: "Parameter {name} berawal di {value}, yang tidak terjangkau oleh transformasinya. Pilih nilai awal di antara {lower} dan {upper}, bukan pada batasnya.",
  },
];
