import { HayatError, isHayatError, locate, toErrorData } from "@hayat/diagnostics";
import { type FileContent, unpack } from "./containers/unpack.js";
import type { Dataset, ReadOptions } from "./dataset.js";
import { checkLimit } from "./limits.js";
import { checkReadOptions, withoutSheets } from "./read-dataset.js";
import { createPieceReader } from "./read-text.js";
import { checkIsText, createDecoder } from "./text/decode.js";
import { sheetText, workbookDataset } from "./workbook/sheets.js";

async function inFile<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw file && isHayatError(error)
      ? new HayatError(locate(toErrorData(error), { file }))
      : error;
  }
}

/**
 * Reads whatever `readDataset` does, and also workbooks (.xlsx), gzip and zip. Text tables are read
 * piece by piece, so that memory holds only the rows that `where` keeps.
 *
 * @example
 * await openDataset(createReadStream("wpp.csv.gz"), { where: [{ column: "Location", value: "Japan" }] });
 */
export async function openDataset(input: FileContent, options: ReadOptions = {}): Promise<Dataset> {
  checkReadOptions(options);
  return inFile(options.file, async () => {
    const content = await unpack(input);
    if (content.kind === "workbook") return workbookDataset(content.sheets, options);
    const reader = createPieceReader(options);
    for await (const piece of content.pieces) reader.write(piece);
    return withoutSheets(reader.finish(), options);
  });
}

/**
 * The text of a file, unpacked and decoded. That of a workbook is one sheet's cells between tabs:
 * the chosen sheet, or else the first with a table. Its lines are the rows that errors name.
 */
export async function openText(
  input: FileContent,
  { sheet, file }: Pick<ReadOptions, "sheet" | "file"> = {},
): Promise<string> {
  return inFile(file, async () => {
    const content = await unpack(input);
    if (content.kind === "workbook") return sheetText(content.sheets, sheet);
    const decoder = createDecoder();
    let text = "";
    for await (const piece of content.pieces) {
      checkLimit("wholeBytes", text.length + piece.length);
      text += decoder.decode(piece, false);
    }
    text += decoder.decode(new Uint8Array(), true);
    checkIsText(text);
    return text;
  });
}
