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
    en: "The output is redirected to an input, which would be spoilt. Choose another file.",
    id: "Keluaran dialihkan ke berkas masukan, yang akan rusak. Pilih berkas lain.",
  },
  {
    code: "outputs-alike",
    en: "Two outputs would be written to this one file. Change the name in `{option}`.",
    id: "Dua keluaran akan ditulis ke berkas yang sama ini. Ubah nama pada `{option}`.",
  },
  {
    code: "unknown-field",
    en: "The name in `{option}` has {field}, which is no group column of the result. Use one of those, or leave it out.",
    id: "Nama pada `{option}` memuat {field}, yang bukan kolom kelompok dari hasil ini. Pakai salah satu kolom kelompok, atau hapus bagian itu.",
  },
  {
    code: "option-needed",
    en: "`{option}` {value} needs `{needed}`. Give it too.",
    id: "`{option}` {value} memerlukan `{needed}`. Berikan juga opsi itu.",
  },
  {
    code: "cannot-write",
    en: "The output is cut short: {reason}. Send it to another place.",
    id: "Keluaran terpotong: {reason}. Kirim ke tempat lain.",
  },
  {
    code: "thread-failed",
    en: "A worker thread stopped ({cause}). Run the job again with `threads` 1.",
    id: "Sebuah utas pekerja berhenti ({cause}). Jalankan lagi dengan `threads` 1.",
  },
  {
    code: "out-of-memory",
    en: "The job needs more than the {megabytes} MB that Node allows it. Keep fewer groups with `where`, or raise the limit with NODE_OPTIONS=--max-old-space-size={more}.",
    id: "Pekerjaan ini memerlukan lebih dari {megabytes} MB yang diizinkan Node. Kurangi kelompok dengan `where`, atau naikkan batasnya dengan NODE_OPTIONS=--max-old-space-size={more}.",
  },
  {
    code: "internal-error",
    en: "Hayat met a fault of its own ({cause}). Please report it with the command and its input; HAYAT_DEBUG=1 shows where it arose.",
    id: "Terjadi kesalahan di dalam Hayat sendiri ({cause}). Mohon laporkan beserta perintah dan masukannya; HAYAT_DEBUG=1 menunjukkan letaknya.",
  },
  {
    code: "output-is-input",
    en: "`{option}` names an input, which would be lost. Choose another file.",
    id: "`{option}` menunjuk berkas masukan, yang akan hilang tertimpa. Pilih berkas lain.",
  },
  {
    code: "cannot-write",
    en: "The file cannot be written: {reason}. Nothing was changed; choose another place.",
    id: "Berkas tidak dapat ditulis: {reason}. Tidak ada yang diubah; pilih tempat lain.",
  },
];
