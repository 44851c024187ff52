export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** As much of a DOM node as is read here. */
export interface PlottedNode {
  readonly nodeType: number;
  readonly localName: string;
  readonly textContent: string | null;
  readonly childNodes: Iterable<PlottedNode>;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
}

const TEXT_NODE = 3;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Control characters and lone surrogates, which XML forbids even as entities, become spaces. */
export function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
}

export function pixels(value: number): number {
  return Math.round(value * 100) / 100;
}

/** @param content Markup, whose text is already escaped. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      return ` ${key}="${typeof value === "number" ? pixels(value) : escaped(String(value))}"`;
    })
    .join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

function serialise(node: PlottedNode, isMark: boolean): string {
  if (node.nodeType === TEXT_NODE) return escaped(node.textContent ?? "");
  const attributes = [...node.attributes]
    // The chart is one image with one text alternative.
    .filter(({ name }) => !name.startsWith("aria-"))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, value }) => {
      // Plot shifts a mark by half a pixel on some screens only.
      const round = isMark && name === "transform" ? Math.floor : pixels;
      return [name, value.replace(/-?\d+\.\d+(e-\d+)?/g, (text) => String(round(Number(text))))];
    })
    .filter(([, value]) => value !== "translate(0,0)");
  const content = [...node.childNodes].map((child) => serialise(child, false)).join("");
  return element(node.localName, Object.fromEntries(attributes), content);
}

/** The marks of a plot, as the same text whatever the document. Its style sheet is left out. */
export function marksOf(plot: PlottedNode): string {
  return [...plot.childNodes]
    .filter(({ localName }) => localName !== "style")
    .map((mark) => serialise(mark, true))
    .join("");
}
