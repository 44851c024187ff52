import type { Language } from "@hayat/workflows/language";
import { createContext } from "preact";
import { useContext } from "preact/hooks";

/** The same in English and in Indonesian, side by side so that neither can be forgotten. */
export type Words = readonly [en: string, id: string];

export interface Voice {
  readonly lang: Language;
  readonly say: (...words: Words) => string;
  /** A count with the language's separator of thousands. */
  readonly count: (value: number) => string;
}

export function voiceOf(lang: Language): Voice {
  return {
    lang,
    say: (en, id) => (lang === "en" ? en : id),
    count: (value) => value.toLocaleString(lang),
  };
}

export const VoiceContext = createContext<Voice>(voiceOf("en"));

export function useVoice(): Voice {
  return useContext(VoiceContext);
}

export const SEX_WORDS: Readonly<Record<"female" | "male" | "total", Words>> = {
  female: ["Female", "Perempuan"],
  male: ["Male", "Laki-laki"],
  total: ["Both sexes", "Laki-laki dan perempuan"],
};
