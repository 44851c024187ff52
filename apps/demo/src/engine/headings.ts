import { headingIn } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import { voiceOf, type Words } from "../words.js";

const FIGURES: Readonly<Record<string, Words>> = {
  e0: ["Life expectancy at birth", "Harapan hidup saat lahir"],
  ex: ["Life expectancy", "Harapan hidup"],
  e0_corrected: ["With the adult estimate", "Dengan dugaan dewasa"],
  e0_conditional: ["Without the drop at birth", "Tanpa penurunan saat lahir"],
  q0: ["Infant mortality, 1q0", "Kematian bayi, 1q0"],
  q0_1: ["Infant mortality, 1q0", "Kematian bayi, 1q0"],
  q0_5: ["Child mortality, 5q0", "Kematian balita, 5q0"],
  q15_45: ["Adult mortality, 45q15", "Kematian dewasa, 45q15"],
  value: ["Present value", "Nilai sekarang"],
  term: ["Term", "Jangka waktu"],
  r2: ["R²", "R²"],
  aic: ["AIC", "AIC"],
};

/** The heading of a figure that stands for a group. The tables keep the columns' own names. */
export function figureHeading(name: string, lang: Language): string {
  const { say } = voiceOf(lang);
  if (name in FIGURES) return say(...FIGURES[name]);
  const age = /^e(\d+)$/.exec(name)?.[1];
  if (age) return say(`Life expectancy at ${age}`, `Harapan hidup umur ${age}`);
  const words = headingIn(name, lang).replaceAll("_", " ");
  return /^[a-z]{3,}\b/.test(words) ? words[0].toUpperCase() + words.slice(1) : words;
}
