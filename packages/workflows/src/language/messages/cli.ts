import type { Message } from "../templates.js";

export const CLI: readonly Message[] = [
  {
    code: "no-input",
    en: "There is nothing to work from. Give a file, a rate such as `q0_5`, or `cdLevel`.",
    id: "Tidak ada masukan. Berikan berkas, angka seperti `q0_5`, atau `cdLevel`.",
  },
  {
    code: "cannot-read",
    en: "The file cannot be read: {reason}. Check its name.",
    id: "Berkas tidak dapat dibaca: {reason}. Periksa namanya.",
  },
  {
    code: "output-is-input",
    en: "`out` names an input, which would be lost. Choose another file.",
    id: "`out` menunjuk berkas masukan, yang akan hilang tertimpa. Pilih berkas lain.",
  },
  {
    code: "cannot-write",
    en: "The file cannot be written: {reason}. Nothing was changed; choose another place.",
    id: "Berkas tidak dapat ditulis: {reason}. Tidak ada yang diubah; pilih tempat lain.",
  },
];
