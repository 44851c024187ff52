const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** XML 1.0 cannot hold these, even as references: most controls, half a surrogate pair, two non-characters. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text for an element or an attribute. */
export function xmlText(text: string): string {
  return text.replace(FORBIDDEN, " ").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
