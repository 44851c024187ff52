import type { Message } from "../templates.js";

export const REPORT: readonly Message[] = [
  {
    code: "no-chart",
    en: "This result has no chart, since nothing was computed. Ask for a table or a report instead.",
    id: "Hasil ini tidak memiliki grafik, karena tidak ada yang dihitung. Mintalah tabel atau laporan.",
  },
];
