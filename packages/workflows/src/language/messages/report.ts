import type { Message } from "../templates.js";

export const REPORT: readonly Message[] = [
  {
    code: "no-chart",
    en: "No group has a result, so there is nothing to draw.",
    id: "Tidak ada kelompok yang memiliki hasil, sehingga tidak ada yang dapat digambar.",
  },
];
