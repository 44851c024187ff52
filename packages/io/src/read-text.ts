// Finds the format of a text by its start, and passes the text to that format's reader.
import type { Dataset, ReadOptions } from "./dataset.js";
import { readJson } from "./formats/json.js";
import { isSoaCsv, parseSoaCsv } from "./formats/soa/csv.js";
import { soaDataset } from "./formats/soa/dataset.js";
import { parseXtbml } from "./formats/soa/xtbml.js";
import { HEAD_CHARACTERS } from "./layout/find-header.js";
import { checkLimit } from "./limits.js";
import { createDelimitedReader, type TextReader } from "./table/read-delimited.js";
import { checkIsText, createDecoder } from "./text/decode.js";

export interface PieceReader {
  readonly write: (piece: Uint8Array | string) => void;
  readonly finish: () => Dataset;
}

/** A heading may start with a tag too, but then more cells follow on its line. */
const XML = /^\s*<([?!]|(\w+:)?XTbML|[a-z][^,;\t|\n]*(\n|$))/i;

/** For the formats that can only be parsed whole. */
function wholeReader(
  limit: "wholeBytes" | "xmlBytes",
  read: (text: string) => Dataset,
): TextReader {
  let whole = "";
  return {
    write(text: string): void {
      checkLimit(limit, whole.length + text.length);
      whole += text;
    },
    finish(encoding: string | null): Dataset {
      const dataset = read(whole);
      return {
        ...dataset,
        readings: dataset.readings?.map((reading) => ({ ...reading, encoding })),
      };
    },
  };
}

function readerFor(start: string, options: ReadOptions): TextReader {
  checkIsText(start);
  if (/^\s*(\{|\[\s*[{\]])/.test(start))
    return wholeReader("wholeBytes", (text) => readJson(text, options));
  if (XML.test(start))
    return wholeReader("xmlBytes", (text) => soaDataset(parseXtbml(text), options));
  if (isSoaCsv(start))
    return wholeReader("xmlBytes", (text) => soaDataset(parseSoaCsv(text), options));
  return createDelimitedReader(start, options);
}

export function createPieceReader(options: ReadOptions): PieceReader {
  const decoder = createDecoder();
  let [start, bytes] = ["", 0];
  let reader: TextReader | undefined;
  const begin = (): TextReader => {
    const made = readerFor(start, options);
    made.write(start);
    start = "";
    return made;
  };
  const take = (text: string): void => {
    if (reader) reader.write(text);
    else start += text;
    if (start.length >= HEAD_CHARACTERS) reader = begin();
  };
  return {
    write(piece: Uint8Array | string): void {
      bytes += piece.length;
      checkLimit("bytes", bytes);
      for (let from = 0; from < piece.length; from += HEAD_CHARACTERS) {
        const to = from + HEAD_CHARACTERS;
        take(
          decoder.decode(
            typeof piece === "string" ? piece.slice(from, to) : piece.subarray(from, to),
            false,
          ),
        );
      }
    },
    finish(): Dataset {
      take(decoder.decode(new Uint8Array(), true));
      return (reader ?? begin()).finish(decoder.encoding());
    },
  };
}
