import type { Message } from "../templates.js";

export const READERS: readonly Message[] = [
  {
    code: "not-a-scale",
    en: "The file holds {found}, not yearly rates of improvement. Give a projection scale, or a table with a column named improvement.",
    id: "Berkas ini berisi {found}, bukan laju perbaikan tahunan. Berikan skala proyeksi, atau tabel dengan kolom bernama improvement.",
  },
  {
    code: "scale-rate-invalid",
    en: "The rate of improvement at age {age} is missing, or is no fraction. Write 1.5% as 0.015.",
    id: "Laju perbaikan pada umur {age} kosong, atau bukan pecahan. Tulis 1,5% sebagai 0,015.",
  },
  {
    code: "scale-unclear",
    en: "The file holds {count} columns of improvement that do not make one scale. Give one for each year, all with the same ages and sex.",
    id: "Berkas ini berisi {count} kolom perbaikan yang tidak membentuk satu skala. Berikan satu kolom untuk tiap tahun, dengan umur dan jenis kelamin yang sama.",
  },
  {
    code: "xml-entities",
    en: "The XML declares entities, which Hayat does not expand. Save the file without its DOCTYPE.",
    id: "XML ini mendeklarasikan entitas, yang tidak dijabarkan oleh Hayat. Simpan berkas tanpa DOCTYPE-nya.",
  },
  {
    code: "too-large",
    en: "The file has more than {limit} {name}, the most that Hayat keeps in memory. Select a part with `where`.",
    id: "Berkas ini melebihi {limit} ({name}), jumlah terbanyak yang disimpan Hayat dalam memori. Pilih sebagian dengan `where`.",
  },
  {
    code: "too-large",
    en: 'This row is longer than {limit} characters. Check that the file is a table, and that every quotation mark (") is closed.',
    id: 'Baris ini lebih panjang dari {limit} karakter. Pastikan berkasnya berupa tabel, dan setiap tanda petik (") ditutup.',
  },
  {
    code: "too-large",
    en: "The file passes Hayat's limit of {limit} ({name}). Check that it is a table of mortality; if so, save the part that you need as CSV.",
    id: "Berkas ini melampaui batas Hayat sebesar {limit} ({name}). Pastikan isinya tabel mortalitas; jika ya, simpan bagian yang diperlukan sebagai CSV.",
  },
  {
    code: "no-sheets",
    en: "This file is no workbook, so `sheet` does not apply to it.",
    id: "Berkas ini bukan buku kerja, sehingga `sheet` tidak berlaku baginya.",
  },
  {
    code: "broken-archive",
    en: "This {format} file is damaged or cut short. Download or save it again.",
    id: "Berkas {format} ini rusak atau terpotong. Unduh atau simpan lagi.",
  },
  {
    code: "other-office-file",
    en: "This is an office file, but no .xlsx workbook. Save its table as .xlsx or CSV.",
    id: "Ini berkas perkantoran, tetapi bukan buku kerja .xlsx. Simpan tabelnya sebagai .xlsx atau CSV.",
  },
  {
    code: "archive-unclear",
    en: "This zip holds {count} data files, and Hayat opens one only if it holds a single table. Unpack it, and give the files that you need.",
    id: "Zip ini berisi {count} berkas data, sedangkan Hayat hanya membuka zip yang berisi satu tabel. Ekstrak dahulu, lalu berikan berkas yang diperlukan.",
  },
  {
    code: "values-flagged",
    en: "Some of the file's values carry the flags {flags} (b: break, e: estimated, p: provisional). They are used as they are.",
    id: "Sebagian nilai dalam berkas bertanda {flags} (b: patahan deret, e: estimasi, p: sementara). Nilai itu dipakai apa adanya.",
  },
  {
    code: "lexis-triangles",
    en: "This file splits each year and age by cohort (Lexis triangles). Download its 1x1 version.",
    id: "Berkas ini memecah tiap tahun dan umur menurut kohor (segitiga Lexis). Unduh versi 1x1-nya.",
  },
  {
    code: "population-on-one-date",
    en: "These are counts on 1 January, not exposures. A year such as 1959- is before a change of territory, and 1959 after it.",
    id: "Ini cacah pada 1 Januari, bukan paparan. Tahun seperti 1959- berarti sebelum perubahan wilayah, dan 1959 sesudahnya.",
  },
  {
    code: "counts-in-thousands",
    en: "The UN gives counts in thousands, and they are kept so. Rates from two such counts are right, but intervals, and rates with counts from elsewhere, are not.",
    id: "PBB memberikan cacah dalam ribuan, dan satuan itu dipertahankan. Angka dari dua cacah semacam itu benar, tetapi selangnya, dan angka dengan cacah dari sumber lain, tidak.",
  },
  {
    code: "foreign-json",
    en: "This JSON is neither a result of Hayat's nor a list of records. Save the table as CSV.",
    id: "JSON ini bukan hasil Hayat dan bukan daftar rekaman. Simpan tabel sebagai CSV.",
  },
  {
    code: "stored-result-damaged",
    en: "The stored result's {field} is not as Hayat wrote it. Make the file again.",
    id: "Bagian {field} pada hasil tersimpan tidak seperti yang ditulis Hayat. Buat berkasnya lagi.",
  },
  {
    code: "unknown-column",
    en: "`columns` names {column}, which is no heading of the file. Give the heading as it is written, or the column's number.",
    id: "`columns` menyebut {column}, yang bukan judul kolom dalam berkas. Tulis judulnya persis, atau nomor kolomnya.",
  },
  {
    code: "no-age-column",
    en: "None of the columns ({columns}) holds ages. Give the table a header row with a column named age or umur, or name it with `columns`, as in age=Umur.",
    id: "Tidak ada kolom ({columns}) yang berisi umur. Beri tabel baris judul dengan kolom bernama umur atau age, atau tunjuk dengan `columns`, misalnya age=Umur.",
  },
  {
    code: "duplicate-column",
    en: "The columns {first} and {column} name the same thing. Remove or rename one, or say what it holds with `columns`.",
    id: "Kolom {first} dan {column} menamai hal yang sama. Hapus atau ganti nama salah satunya, atau sebutkan isinya dengan `columns`.",
  },
  {
    code: "unit-from-file",
    en: "The rates are read as per {per}, as the file says. Set `per` if they are not.",
    id: "Angka dibaca sebagai per {per}, sesuai keterangan berkas. Atur `per` jika bukan.",
  },
  {
    code: "counts-scaled",
    en: "The counts are multiplied by {times}, the unit that the file gives.",
    id: "Cacah dikalikan {times}, satuan yang disebut dalam berkas.",
  },
  {
    code: "ages-from-content",
    en: "No heading names the ages. They are read from column {number}; set `columns` if that is wrong.",
    id: "Tidak ada judul yang menamai umur. Umur dibaca dari kolom {number}; atur `columns` jika itu keliru.",
  },
  {
    code: "no-measure-column",
    en: "None of the columns ({columns}) is a measure of mortality. Name one mx, qx, lx or dx, or two deaths and exposure; or say which it is with `columns`, as in qx=Rate.",
    id: "Tidak ada kolom ({columns}) yang merupakan ukuran mortalitas. Namai satu kolom mx, qx, lx, atau dx, atau dua kolom kematian dan paparan; atau tunjuk dengan `columns`, misalnya qx=Angka.",
  },
  {
    code: "measure-from-title",
    en: "The numbers are read as {measure}, going by the title. Set `measure` if they are not.",
    id: "Angka dibaca sebagai {measure}, menurut judul tabel. Atur `measure` jika bukan.",
  },
  {
    code: "measure-from-values",
    en: "Nothing says what the numbers are. They are read as {measure}, going by how they start and end. Set `measure` if they are not.",
    id: "Tidak ada keterangan tentang isi angka. Angka dibaca sebagai {measure}, menurut awal dan akhirnya. Atur `measure` jika bukan.",
  },
  {
    code: "packed-file",
    en: "This file is packed ({format}). Unpack it, or read it with openDataset or openText.",
    id: "Berkas ini termampatkan ({format}). Ekstrak dahulu, atau baca dengan openDataset atau openText.",
  },
  {
    code: "not-a-text-table",
    en: "This is an old Excel workbook (.xls), or one with a password. Save it as .xlsx or CSV, without a password.",
    id: "Ini buku kerja Excel lama (.xls), atau yang bersandi. Simpan sebagai .xlsx atau CSV, tanpa sandi.",
  },
  {
    code: "not-a-text-table",
    en: "This is a PDF document. Copy its table into a spreadsheet, and save that.",
    id: "Ini dokumen PDF. Salin tabelnya ke lembar kerja, lalu simpan.",
  },
  {
    code: "not-a-text-table",
    en: "This is a binary file, not a table. Save the table as CSV or .xlsx.",
    id: "Ini berkas biner, bukan tabel. Simpan tabel sebagai CSV atau .xlsx.",
  },
  {
    code: "header-changes",
    en: "Another table starts here, with other headings. Give each table its own file or sheet.",
    id: "Tabel lain dimulai di sini, dengan judul kolom yang berbeda. Beri tiap tabel berkas atau lembar sendiri.",
  },
  {
    code: "too-few-cells",
    en: "This row has {cells} cells, but the header has {columns}, and spaces do not show which is missing. Write a dot for a missing value.",
    id: "Baris ini berisi {cells} sel, sedangkan baris judul {columns}, dan spasi tidak menunjukkan sel mana yang hilang. Tulis titik untuk nilai yang kosong.",
  },
  {
    code: "ages-side-by-side",
    en: "The tables that stand side by side differ in their ages here: {label} and {otherLabel}. Give each its own file or sheet.",
    id: "Tabel yang berdampingan berbeda umurnya di sini: {label} dan {otherLabel}. Beri masing-masing berkas atau lembar sendiri.",
  },
  {
    code: "subtotals-skipped",
    en: "The rows of {labels} are left out, since finer rows cover the same ages.",
    id: "Baris {labels} tidak disertakan, karena baris yang lebih rinci mencakup umur yang sama.",
  },
  {
    code: "sex-from-title",
    en: "The sex is read as {sex}, going by the title or the file's name. Set `sex` if it is not.",
    id: "Jenis kelamin dibaca sebagai {sex}, menurut judul atau nama berkas. Atur `sex` jika bukan.",
  },
  {
    code: "unknown-sheet",
    en: "`sheet` is {sheet}, but the workbook's sheets are {sheets}. Choose one of those.",
    id: "`sheet` bernilai {sheet}, sedangkan lembar dalam buku kerja adalah {sheets}. Pilih salah satunya.",
  },
  {
    code: "sheets-skipped",
    en: "These sheets hold no table by age, and are left out: {sheets}.",
    id: "Lembar berikut tidak berisi tabel menurut umur, dan tidak disertakan: {sheets}.",
  },
  {
    code: "not-mortality",
    en: "The table's content is {content}, not mortality. To use its rates as probabilities of dying all the same, set `measure` to qx.",
    id: "Isi tabel ini {content}, bukan mortalitas. Untuk tetap memakainya sebagai peluang kematian, atur `measure` menjadi qx.",
  },
  {
    code: "table-unvalidated",
    en: "The publisher has not validated this table: its name is {name}.",
    id: "Penerbit belum memvalidasi tabel ini: namanya {name}.",
  },
  {
    code: "age-nearest-birthday",
    en: "The table's ages are those at the nearest birthday. Give ages on the same basis.",
    id: "Umur dalam tabel ini adalah umur pada ulang tahun terdekat. Berikan umur dengan dasar yang sama.",
  },
  {
    code: "select-table",
    en: "This table has select rates, by age at selection and duration. Prices use them; every other job uses the ultimate rates alone.",
    id: "Tabel ini memuat angka seleksi, menurut umur saat seleksi dan durasi. Harga memakainya; pekerjaan lain hanya memakai angka ultima.",
  },
  {
    code: "scaling-unclear",
    en: "The table has the scaling factor {scaling}, which publishers use in different ways. Say with `per` what its rates are per: 1 or 1000, say.",
    id: "Tabel ini berfaktor skala {scaling}, yang dipakai penerbit dengan cara berbeda-beda. Sebutkan satuannya dengan `per`: misalnya 1 atau 1000.",
  },
  {
    code: "table-shape-unsupported",
    en: "The file's tables have the axes {axes}. Hayat reads tables by age, by age and year, and by age and duration with an ultimate table after them. Save the rates that you need as CSV.",
    id: "Tabel dalam berkas ini bersumbu {axes}. Hayat membaca tabel menurut umur, menurut umur dan tahun, serta menurut umur dan durasi yang diikuti tabel ultima. Simpan angka yang diperlukan sebagai CSV.",
  },
  {
    code: "select-rate-invalid",
    en: "The select rate {value} is no probability. Correct it, or give its unit with `per`.",
    id: "Angka seleksi {value} bukan peluang. Perbaiki, atau sebutkan satuannya dengan `per`.",
  },
  {
    code: "survivors-misprinted",
    en: "The published lx of {value} at age {age} would make the survivors rise. It is taken for a misprint, and replaced by {mean}, the mean of its neighbours.",
    id: "Nilai lx terbitan sebesar {value} pada umur {age} akan membuat jumlah yang hidup naik. Nilai itu dianggap salah cetak, dan diganti dengan {mean}, rerata kedua tetangganya.",
  },
  {
    code: "invalid-xml",
    en: "The XML is broken here. Check that the file is whole.",
    id: "XML rusak di sini. Pastikan berkasnya utuh.",
  },
  {
    code: "foreign-xml",
    en: "This XML is no XTbML table: its root is {root}. Save the table as CSV or .xlsx.",
    id: "XML ini bukan tabel XTbML: akarnya {root}. Simpan tabel sebagai CSV atau .xlsx.",
  },
  {
    code: "ax-as-share",
    en: "The file's ax is read as a share of each interval, since it is about 0.5 in groups of five years or more.",
    id: "Nilai ax dalam berkas dibaca sebagai bagian dari tiap interval, karena besarnya sekitar 0,5 pada kelompok lima tahun atau lebih.",
  },
  {
    code: "scale-not-mortality",
    en: "These are yearly rates of improvement (a projection scale), not mortality. Give a table of qx; to price with the scale, add it as `improvement`.",
    id: "Ini laju perbaikan tahunan (skala proyeksi), bukan mortalitas. Berikan tabel qx; untuk menghitung harga dengan skala ini, tambahkan sebagai `improvement`.",
  },
  {
    code: "date-unreadable",
    en: "{label} is no date, or its day and month could be swapped, so it counts as missing. Write dates like 2010-05-15.",
    id: "{label} bukan tanggal, atau hari dan bulannya bisa tertukar, sehingga dianggap kosong. Tulis tanggal seperti 2010-05-15.",
  },
  {
    code: "thousands-from-column",
    en: "The mark in {label} is read as parting thousands, since the numbers under 1000 have none. Set `decimal` if it does not.",
    id: "Tanda dalam {label} dibaca sebagai pemisah ribuan, karena bilangan di bawah 1000 tidak bertanda. Atur `decimal` jika bukan.",
  },
  {
    code: "groups-empty",
    en: "These groups have no value at all, and are left out ({count}): {groups}.",
    id: "Kelompok berikut sama sekali tidak bernilai, dan tidak disertakan ({count}): {groups}.",
  },
  {
    code: "years-without-deaths",
    en: "The data for {times} count people but no deaths, and are left out.",
    id: "Data untuk {times} mencacah penduduk tetapi tidak kematian, dan tidak disertakan.",
  },
  {
    code: "sum-row-skipped",
    en: "The last row adds up the rates above it, and is left out.",
    id: "Baris terakhir menjumlahkan angka di atasnya, dan tidak disertakan.",
  },
];
