import type { DefaultTheme } from "vitepress";
import { APP } from "../site/places.js";

export const INDONESIAN_THEME: DefaultTheme.Config = {
  nav: [
    { text: "Panduan", link: "/id/", activeMatch: "^/id/" },
    { text: "Panduan lengkap (Inggris)", link: "/" },
    { text: "API", link: "/api/" },
    { text: "Buka aplikasi", link: `${APP}?lang=id`, target: "_self" },
  ],
  outline: { level: [2, 3], label: "Di halaman ini" },
  docFooter: { prev: "Sebelumnya", next: "Berikutnya" },
  darkModeSwitchLabel: "Tampilan",
  darkModeSwitchTitle: "Ganti ke tampilan gelap",
  lightModeSwitchTitle: "Ganti ke tampilan terang",
  langMenuLabel: "Ganti bahasa",
  returnToTopLabel: "Kembali ke atas",
  skipToContentLabel: "Langsung ke isi",
};

export const INDONESIAN_SEARCH: DefaultTheme.LocalSearchOptions["translations"] = {
  button: { buttonText: "Cari", buttonAriaLabel: "Cari" },
  modal: {
    displayDetails: "Tampilkan rincian",
    resetButtonTitle: "Hapus pencarian",
    backButtonTitle: "Tutup pencarian",
    noResultsText: "Tidak ada hasil untuk",
    footer: { selectText: "pilih", navigateText: "pindah", closeText: "tutup" },
  },
};
