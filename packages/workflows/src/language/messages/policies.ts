import type { Message } from "../templates.js";

export const POLICIES: readonly Message[] = [
  {
    code: "policy-incomplete",
    en: "The policy has no {field}. Fill it in.",
    id: "Polis ini tidak memiliki {field}. Lengkapi.",
  },
  {
    code: "policies-left-out",
    en: "{missing} of {count} policies were left out, and the total is that of the other {valued}.",
    id: "{missing} dari {count} polis tidak dinilai, dan totalnya hanya mencakup {valued} polis lainnya.",
  },
  {
    code: "policy-ended",
    en: "After {years} years the policy has ended, or its life is past the table. Give the age and term at issue, and the years since.",
    id: "Setelah {years} tahun polis sudah berakhir, atau umur tertanggung melewati tabel. Berikan umur dan jangka saat terbit, serta jumlah tahun sejak itu.",
  },
  {
    code: "policy-cell-unreadable",
    en: '{column} is "{value}". Write female or male.',
    id: '{column} berisi "{value}". Tulis perempuan atau laki-laki.',
  },
  {
    code: "policy-cell-unreadable",
    en: '{column} is "{value}". Write a date as 1960-02-01.',
    id: '{column} berisi "{value}". Tulis tanggal seperti 1960-02-01.',
  },
  {
    code: "policy-cell-unreadable",
    en: '{column} is "{value}", which is no number. Correct it.',
    id: '{column} berisi "{value}", yang bukan bilangan. Perbaiki.',
  },
  {
    code: "duration-unclear",
    en: "{column} can mean the term or the years since issue. Rename it term or years_in_force.",
    id: "{column} dapat berarti jangka polis atau jumlah tahun sejak terbit. Ganti namanya menjadi term atau years_in_force.",
  },
  {
    code: "policy-misaligned",
    en: "The row does not have one cell for each heading. Put quotation marks around a cell that holds the separator.",
    id: "Baris ini tidak memiliki tepat satu sel untuk tiap judul. Beri tanda kutip pada sel yang memuat pemisah.",
  },
  {
    code: "curve-point-invalid",
    en: "Each row of a yield curve needs its own term in years from now, and a spot rate. Write it as term,spot.",
    id: "Tiap baris kurva imbal hasil memerlukan jangkanya sendiri, dalam tahun dari sekarang, dan suku bunga spot. Tulis sebagai term,spot.",
  },
  {
    code: "field-twice",
    en: "The columns {numbers} could each be the {role}. Rename or remove all but one.",
    id: "Kolom {numbers} sama-sama dapat menjadi {role}. Sisakan satu, lalu ganti nama atau hapus yang lain.",
  },
  {
    code: "no-record-header",
    en: "No row is a header with a column named {name}. Add one, such as {example}.",
    id: "Tidak ada baris judul dengan kolom bernama {name}. Tambahkan, misalnya {example}.",
  },
  {
    code: "too-many-records",
    en: "The file has more than {limit} rows. Split it, and add up the results.",
    id: "Berkas memiliki lebih dari {limit} baris. Pecah berkasnya, lalu jumlahkan hasilnya.",
  },
  {
    code: "no-records",
    en: "There is nothing under the header. Check that the file was saved whole.",
    id: "Tidak ada apa pun di bawah baris judul. Pastikan berkas tersimpan utuh.",
  },
  {
    code: "remarks-skipped",
    en: "Totals, notes or headings are skipped, in these rows: {rows}.",
    id: "Total, catatan, atau judul dilewati, pada baris: {rows}.",
  },
  {
    code: "no-table-for-policy",
    en: "No table has {group}. Give one, or correct the policy.",
    id: "Tidak ada tabel dengan {group}. Berikan tabelnya, atau perbaiki polisnya.",
  },
  {
    code: "policy-left-out",
    en: "This policy is left out. {reason}",
    id: "Polis ini tidak dinilai. {reason}",
  },
  {
    code: "policy-left-out",
    en: "This policy is left out, and {count} more like it (rows {rows}). {reason}",
    id: "Polis ini tidak dinilai, demikian pula {count} polis lain yang serupa (baris {rows}). {reason}",
  },
  {
    code: "policy-value-invalid",
    en: "The policy's {field} is {value}, but must be {expected}.",
    id: "{field} polis ini bernilai {value}, padahal harus {expected}.",
  },
  {
    code: "policy-columns-unused",
    en: "The columns {headings} are copied, but have no effect on the values. To use one, name it with `policyColumn`.",
    id: "Kolom {headings} disalin, tetapi tidak memengaruhi nilai. Untuk memakainya, sebutkan dengan `policyColumn`.",
  },
  {
    code: "product-assumed",
    en: "The policies have no product, so each is valued as an annuity-due. If they are not, give `product`.",
    id: "Polis tidak memiliki produk, sehingga semuanya dinilai sebagai annuity-due. Jika bukan, berikan `product`.",
  },
  {
    code: "valued-at-issue",
    en: "The years in force have no effect on this `output`: each policy is valued at its issue. For today's figures, ask for reserves.",
    id: "Tahun berjalan tidak memengaruhi `output` ini: tiap polis dinilai pada saat terbit. Untuk angka saat ini, mintalah reserves.",
  },
];
