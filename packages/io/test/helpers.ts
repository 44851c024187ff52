import { strToU8, zipSync } from "fflate";

export const lines = (...rows) => rows.join("\n");

/** Each series with its measures as fields, or the code of its error. */
export function brief({ series }) {
  return series.map((one) =>
    one.kind === "series"
      ? {
          group: Object.values(one.group).join(" "),
          sex: one.sex,
          last: one.last,
          age: one.age,
          ...one.values,
        }
      : one.error.code,
  );
}

export async function rejection(promise) {
  return promise.then(
    () => {
      throw new Error("No error was thrown.");
    },
    (error) => error,
  );
}

/** An XTbML file. A table is its axes and its values: `{ age: value }` or `{ age: { duration: value } }`. */
export function xtbml(
  { name = "Made up", type = "Insured Lives Mortality", scaling = 0 },
  ...tables
) {
  const values = (grid) =>
    Object.entries(grid)
      .map(([t, value]) =>
        typeof value === "object"
          ? `<Axis t="${t}"><Axis>${values(value)}</Axis></Axis>`
          : `<Y t="${t}">${value}</Y>`,
      )
      .join("\n");
  const table = ([axes, grid]) =>
    `<Table><MetaData><ScalingFactor>${scaling}</ScalingFactor>${axes.map((axis) => `<AxisDef><AxisName>${axis}</AxisName></AxisDef>`).join("")}</MetaData>\n<Values><Axis>${values(grid)}</Axis></Values></Table>`;
  return `<?xml version="1.0" encoding="utf-8"?>\n<XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>${name}</TableName></ContentClassification>${tables.map(table).join("")}</XTbML>`;
}

function cellXml(value, place) {
  if (value === null) return "";
  if (value instanceof Date)
    return `<c r="${place}" s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
  return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** A workbook whose sheets are arrays of rows, or the XML of their rows. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const rowsXml = (rows) =>
    typeof rows === "string"
      ? rows
      : rows
          .map(
            (row, r) =>
              `<row r="${r + 1}">${row.map((value, c) => cellXml(value, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`,
          )
          .join("");
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${relation}/styles" Target="styles.xml"/>${names.map((_, i) => `<Relationship Id="r${i}" Type="${relation}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet xmlns:r="${relation}"><sheetData>${rowsXml(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipped(parts);
}

export function zipped(files) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        typeof text === "string" ? strToU8(text) : text,
      ]),
    ),
  );
}
