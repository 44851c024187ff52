/** An English template as the source spells it, and the same in Indonesian. */
export interface Translation {
  readonly en: string;
  readonly id: string;
}

/** One template of an error or a warning. A code may have several. */
export interface Message extends Translation {
  readonly code: string;
}

export type Filling = Readonly<Record<string, string>>;

const PLACEHOLDER = /\{(\w+)\}/g;

export function placeholdersOf(template: string): string[] {
  return template.split(PLACEHOLDER).filter((_, index) => index % 2 === 1);
}

export function fill(template: string, textOf: (name: string) => string): string {
  return template.replace(PLACEHOLDER, (_, name: string) => textOf(name));
}

/** What stands in the text for each placeholder, or null if the template did not make the text. */
function unfill(template: string, text: string): Filling | null {
  const [opening, ...parts] = template.split(PLACEHOLDER);
  if (!text.startsWith(opening)) return null;
  const filling: Record<string, string> = {};
  let start = opening.length;
  for (let index = 0; index < parts.length; index += 2) {
    const words = parts[index + 1];
    const end = index + 2 < parts.length ? text.indexOf(words, start) : text.length - words.length;
    if (end < start || !text.startsWith(words, end)) return null;
    filling[parts[index]] = text.slice(start, end);
    start = end + words.length;
  }
  return start === text.length ? filling : null;
}

/** Of the templates that could have made the text, the one that explains most of it. */
export function bestMatch<T extends Translation>(
  translations: readonly T[],
  text: string,
): { readonly translation: T; readonly filling: Filling } | undefined {
  const unexplained = (filling: Filling): number => Object.values(filling).join("").length;
  return translations
    .flatMap((translation) => {
      const filling = unfill(translation.en, text);
      return filling ? [{ translation, filling }] : [];
    })
    .sort((a, b) => unexplained(a.filling) - unexplained(b.filling))[0];
}
