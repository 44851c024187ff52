import type { Message } from "../templates.js";

export const PRICES: readonly Message[] = [
  {
    code: "rate-in-percent",
    en: "`{option}` is {value}, which is {percent}% a year. Was {meant} meant? Write 5% as 0.05.",
    id: "`{option}` bernilai {value}, yaitu {percent}% setahun. Apakah maksudnya {meant}? Tulis 5% sebagai 0.05.",
  },
  {
    code: "rate-implausible",
    en: "`{option}` is {value}, which is {percent}% a year. If {value}% was meant, write {meant}.",
    id: "`{option}` bernilai {value}, yaitu {percent}% setahun. Jika maksudnya {value}%, tulis {meant}.",
  },
  {
    code: "few-paths",
    en: "The {quantile}% quantile of {paths} paths is unsteady. Set `paths` to {needed} or more.",
    id: "Kuantil {quantile}% dari {paths} lintasan belum stabil. Atur `paths` menjadi {needed} atau lebih.",
  },
  {
    code: "premiums-consumed",
    en: "Nothing of the premiums is left after the expenses that are shares of them. Lower `initialShare` or `renewalShare`.",
    id: "Premi habis oleh biaya yang dihitung sebagai bagian darinya. Turunkan `initialShare` atau `renewalShare`.",
  },
  {
    code: "value-overflows",
    en: "The value is too large to be held. Check `interest`, `growth` and `amount`.",
    id: "Nilainya terlalu besar untuk disimpan. Periksa `interest`, `growth`, dan `amount`.",
  },
  {
    code: "closed-by-open-rate",
    en: "The contract runs past age {age}, which {percent}% reach. The open interval's death rate is used at every later age.",
    id: "Kontrak berjalan melewati umur {age}, yang dicapai oleh {percent}%. Angka kematian interval terbuka dipakai pada semua umur sesudahnya.",
  },
  {
    code: "closed-by-tail",
    en: "The contract runs past age {age}, where the data by age end, and which {percent}% reach. Later rates come from a fitted tail.",
    id: "Kontrak berjalan melewati umur {age}, tempat data menurut umur berakhir, yang dicapai oleh {percent}%. Angka sesudahnya berasal dari ekor yang dicocokkan.",
  },
  {
    code: "age-beyond-data",
    en: "The data by age end at {lastAge}, so the value at age {age} rests wholly on the closing rule ({rule}). Use a table that covers that age, if you can.",
    id: "Data menurut umur berakhir pada {lastAge}, sehingga nilai pada umur {age} sepenuhnya bertumpu pada aturan penutupan ({rule}). Jika bisa, gunakan tabel yang mencakup umur itu.",
  },
  {
    code: "closed-by-curve",
    en: "The data by age end at {lastAge}. The {name} curve is used at every later age too.",
    id: "Data menurut umur berakhir pada {lastAge}. Kurva {name} juga dipakai pada semua umur sesudahnya.",
  },
  {
    code: "closed-by-cut",
    en: "The contract runs past age {age}, where the data by age end, and which {percent}% reach. They are all taken to die within a year.",
    id: "Kontrak berjalan melewati umur {age}, tempat data menurut umur berakhir, yang dicapai oleh {percent}%. Mereka semua dianggap meninggal dalam setahun.",
  },
  {
    code: "closed-by-limit",
    en: "{percent}% are alive in the year before age {age}, and are taken to die in it. Raise `limitingAge` if they should live on.",
    id: "{percent}% masih hidup pada tahun sebelum umur {age}, dan dianggap meninggal pada tahun itu. Naikkan `limitingAge` jika mereka seharusnya hidup lebih lama.",
  },
  {
    code: "contract-outlasts-table",
    en: "The contract runs to age {end}, but by the table nobody lives to {age}. Nothing that rests on survival is paid from there.",
    id: "Kontrak berjalan sampai umur {end}, padahal menurut tabel tidak ada yang hidup sampai {age}. Sejak itu tidak ada pembayaran yang bergantung pada hidup.",
  },
  {
    code: "last-year-held",
    en: "The contract runs past {lastYear}, the last year of the rates, and {percent}% are still alive then. That year's rates are used afterwards, with no more improvement. Forecast further to avoid this.",
    id: "Kontrak berjalan melewati {lastYear}, tahun terakhir data, dan {percent}% masih hidup saat itu. Angka tahun itu dipakai seterusnya, tanpa perbaikan lagi. Proyeksikan lebih jauh untuk menghindarinya.",
  },
  {
    code: "broken-period",
    en: "`{option}` is {years} years, which is no whole number of periods at {frequency} a year. Round it, or raise `frequency`.",
    id: "`{option}` bernilai {years} tahun, yang bukan jumlah periode yang bulat pada {frequency} kali setahun. Bulatkan, atau naikkan `frequency`.",
  },
  {
    code: "curve-extended",
    en: "The yield curve ends at {lastTerm} years. Its last forward rate is used after that.",
    id: "Kurva imbal hasil berakhir pada {lastTerm} tahun. Suku bunga forward terakhirnya dipakai sesudah itu.",
  },
  {
    code: "scale-starts-late",
    en: "The improvement scale starts after the first age or year that is needed, so its first rates are used there.",
    id: "Skala perbaikan dimulai setelah umur atau tahun pertama yang diperlukan, sehingga angka pertamanya dipakai di sana.",
  },
  {
    code: "exact-needs-law",
    en: "`fractional` is exact, but a table gives survival only at whole ages. Choose udd, constant-force, balducci, woolhouse2 or woolhouse3, or price a law.",
    id: "`fractional` bernilai exact, padahal tabel hanya memberi peluang hidup pada umur bulat. Pilih udd, constant-force, balducci, woolhouse2, atau woolhouse3, atau gunakan hukum mortalitas.",
  },
  {
    code: "age-outside-table",
    en: "Age {age} is outside the table, which runs from {firstAge} to {lastAge}. Correct the age, or use a table that covers it.",
    id: "Umur {age} berada di luar tabel, yang mencakup {firstAge} sampai {lastAge}. Perbaiki umurnya, atau gunakan tabel yang mencakupnya.",
  },
  {
    code: "ages-grouped",
    en: "The table has groups of several years, within which deaths are spread by each group's ax. Expand it to single years for a closer price.",
    id: "Tabel memiliki kelompok beberapa tahun, yang kematiannya disebar menurut ax tiap kelompok. Pecah menjadi umur tunggal agar harganya lebih teliti.",
  },
  {
    code: "select-age-absent",
    en: "The table has no rate at age {age} for a life selected at {selectedAt}: its ages at selection run from {firstAge} to {lastAge}. Choose one of those, or use the ultimate rates.",
    id: "Tabel tidak memiliki angka pada umur {age} untuk tertanggung yang diseleksi pada umur {selectedAt}: umur seleksinya {firstAge} sampai {lastAge}. Pilih salah satunya, atau gunakan angka ultima.",
  },
  {
    code: "select-age-outside",
    en: "The table selects lives from age {firstAge} to {lastAge}, so age {age} is valued on its ultimate rates.",
    id: "Tabel menyeleksi tertanggung dari umur {firstAge} sampai {lastAge}, sehingga umur {age} dinilai dengan angka ultimanya.",
  },
  {
    code: "survival-invalid",
    en: "The survival function gives {value} for the year from age {age}. It must give a probability.",
    id: "Fungsi ketahanan hidup memberi {value} untuk setahun sejak umur {age}. Nilainya harus berupa peluang.",
  },
  {
    code: "no-select-rates",
    en: "The table has no select rates, so the life selected at {selectedAt} is valued on its ultimate rates.",
    id: "Tabel tidak memiliki angka seleksi, sehingga tertanggung yang diseleksi pada umur {selectedAt} dinilai dengan angka ultimanya.",
  },
  {
    code: "options-conflict",
    en: "`improvement` starts from one year's table, but the data have {count} years. Select one with `where`.",
    id: "`improvement` berawal dari tabel satu tahun, padahal data memiliki {count} tahun. Pilih satu dengan `where`.",
  },
  {
    code: "option-needed",
    en: "The data have {count} years. Set `basis` to period for one year's rates, or to cohort, with `valuationYear`, to follow a life through the years.",
    id: "Data memiliki {count} tahun. Atur `basis` menjadi period untuk angka satu tahun, atau cohort, dengan `valuationYear`, untuk mengikuti seseorang dari tahun ke tahun.",
  },
  {
    code: "sex-absent",
    en: "`{option}` needs a {sex} table, and the data have none. Give both sexes.",
    id: "`{option}` memerlukan tabel {sex}, yang tidak ada dalam data. Berikan kedua jenis kelamin.",
  },
  {
    code: "second-table-unclear",
    en: "{count} tables fit the second life. Give its own with `secondTable`.",
    id: "Ada {count} tabel yang cocok untuk tertanggung kedua. Berikan tabelnya sendiri dengan `secondTable`.",
  },
  {
    code: "sexes-differ",
    en: "The data are {sex}, but `{option}` is {otherSex}. Check that this is meant.",
    id: "Datanya {sex}, sedangkan `{option}` {otherSex}. Pastikan ini disengaja.",
  },
  {
    code: "valuation-within-data",
    en: "A longevity margin is simulated from observed rates up to the year before `valuationYear`, but these run to {last}. Give the observed data and not a forecast, choose a later year, or cut them with `years`.",
    id: "Margin umur panjang disimulasikan dari angka teramati sampai tahun sebelum `valuationYear`, padahal data ini berlanjut sampai {last}. Berikan data teramati dan bukan proyeksi, pilih tahun yang lebih akhir, atau potong dengan `years`.",
  },
  {
    code: "options-conflict",
    en: "`{option}` cannot go with `{other}`. Leave one out.",
    id: "`{option}` tidak dapat dipakai bersama `{other}`. Hilangkan salah satunya.",
  },
  {
    code: "option-needed",
    en: "`{option}` is needed. Give it, as in `{option}` {example}.",
    id: "`{option}` diperlukan. Berikan, misalnya `{option}` {example}.",
  },
  {
    code: "option-needed",
    en: "`{option}` has no effect unless `output` is one of: {outputs}.",
    id: "`{option}` tidak berpengaruh kecuali `output` salah satu dari: {outputs}.",
  },
  {
    code: "curve-not-fitted",
    en: "The {curve} curve could not be fitted to this table. Choose another `curve`, such as monotone.",
    id: "Kurva {curve} tidak dapat dicocokkan pada tabel ini. Pilih `curve` lain, misalnya monotone.",
  },
];
