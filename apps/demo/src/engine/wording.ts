import type { Diagnostic, ErrorData, Warning } from "@hayat/diagnostics";
import { gathered } from "@hayat/workflows";
import type { Language } from "@hayat/workflows/language";
import type { Alike, Message } from "../questions.js";

export interface Wording {
  readonly lang: Language;
  readonly message: (diagnostic: Diagnostic) => string;
  readonly sentence: (text: string) => string;
}

/** A message, and the name of its group where the page shows several. */
export type Doubt = readonly [diagnostic: ErrorData | Warning, group?: string];

const MOST_OF_A_KIND = 20;
const WORST_FIRST: readonly Message["severity"][] = ["error", "grave", "caution", "note"];

/** If the translations cannot be fetched, English is better than nothing. */
export async function wordingOf(lang: Language): Promise<Wording> {
  const words = lang === "en" ? null : await import("./translations.js").catch(() => null);
  return {
    lang,
    message: (diagnostic) => words?.messageIn(lang, diagnostic) ?? diagnostic.message,
    sentence: (text) => words?.sentenceIn(lang, text) ?? text,
  };
}

function severityOf(diagnostic: Doubt[0]): Message["severity"] {
  return "severity" in diagnostic ? diagnostic.severity : "error";
}

export function messageOf([diagnostic, group]: Doubt, wording: Wording): Message {
  const { file = null, row = null } = diagnostic.where;
  const [severity, text] = [severityOf(diagnostic), wording.message(diagnostic)];
  return { severity, text, group: group || null, file, row };
}

export function byKind(doubts: readonly Doubt[], wording: Wording): Alike[] {
  const kinds = gathered(doubts, ([one]) => `${one.code} ${severityOf(one)}`);
  const rank = ({ first }: Alike): number => WORST_FIRST.indexOf(first[0].severity);
  return [...kinds.values()]
    .map((alike) => ({
      first: alike.slice(0, MOST_OF_A_KIND).map((doubt) => messageOf(doubt, wording)),
      count: alike.length,
    }))
    .sort((a, b) => rank(a) - rank(b));
}
