import type { Severity, Where } from "@hayat/diagnostics";

/** English and Bahasa Indonesia. */
export const LANGUAGES = ["en", "id"] as const;

export type Language = (typeof LANGUAGES)[number];

const SEVERITIES = {
  en: { note: "note", caution: "warning", grave: "serious warning", error: "error" },
  id: { note: "catatan", caution: "peringatan", grave: "peringatan serius", error: "kesalahan" },
};

const ROW = { en: "row", id: "baris" };

/** The word that stands before a message. */
export function severityIn(lang: Language, severity: Severity | "error"): string {
  return SEVERITIES[lang][severity];
}

/** The file, row and group that a message is about; empty if none is known. */
export function placeIn(lang: Language, { file, row, group }: Where): string {
  return [file, row && `${ROW[lang]} ${row}`, group].filter(Boolean).join(", ");
}
