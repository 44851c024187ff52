import { xmlText } from "../xml.js";
import type { StyledCell } from "./worksheet.js";

type Look = NonNullable<StyledCell["look"]>;

export interface Styles {
  /** The style's place in the workbook's list, to which it is added if it is new. */
  indexOf(cell: StyledCell): number;
  xml(): string;
}

/** Each look's font, whether it is shaded and ruled, and its alignment. */
const LOOKS: Readonly<Record<Look | "plain", readonly [number, boolean, string]>> = {
  plain: [0, false, 'vertical="top"'],
  label: [0, false, 'vertical="top" horizontal="left" indent="1"'],
  title: [2, false, 'vertical="center"'],
  heading: [1, true, 'horizontal="left" indent="1"'],
  "number-heading": [1, true, 'horizontal="right"'],
  paragraph: [0, false, 'vertical="top" horizontal="left" indent="1" wrapText="1"'],
};

/** Lower numbers name the built-in formats. */
const FIRST_OWN_FORMAT = 164;

function list(name: string, items: readonly string[]): string {
  return items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
}

function font(size: number, bold: boolean): string {
  return `<font>${bold ? "<b/>" : ""}<sz val="${size}"/><name val="Calibri"/><family val="2"/></font>`;
}

const RULE = '<color rgb="FF404040"/>';
const FIXED_PARTS = [
  list("fonts", [font(11, false), font(11, true), font(14, true)]),
  list("fills", [
    // Excel reserves the first two.
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    '<fill><patternFill patternType="solid"><fgColor rgb="FFEDF1F5"/></patternFill></fill>',
  ]),
  list("borders", [
    "<border><left/><right/><top/><bottom/><diagonal/></border>",
    `<border><left/><right/><top style="thin">${RULE}</top><bottom style="thin">${RULE}</bottom><diagonal/></border>`,
  ]),
  list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
];

export function createStyles(): Styles {
  const formats: string[] = [];
  const styles = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];
  const known = new Map<string, Map<string, number>>();
  const add = (look: Look | "plain", format: string): number => {
    if (format !== "" && !formats.includes(format)) formats.push(format);
    const formatId = format === "" ? 0 : FIRST_OWN_FORMAT + formats.indexOf(format);
    const [fontId, ruled, alignment] = LOOKS[look];
    styles.push(
      `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="${ruled ? 2 : 0}" borderId="${Number(ruled)}" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment ${alignment}/></xf>`,
    );
    known.set(look, (known.get(look) ?? new Map()).set(format, styles.length - 1));
    return styles.length - 1;
  };
  const formatXml = (format: string, i: number): string =>
    `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${xmlText(format)}"/>`;
  return {
    indexOf: ({ look, format = "" }) =>
      known.get(look ?? "plain")?.get(format) ?? add(look ?? "plain", format),
    xml: () =>
      [
        list("numFmts", formats.map(formatXml)),
        ...FIXED_PARTS,
        list("cellXfs", styles),
        list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      ].join(""),
  };
}
