import { hayatError } from "@hayat/diagnostics";
import { checkPacking } from "../limits.js";

const PIECE_BYTES = 2 ** 14;

export function brokenArchive(format: "gzip" | "zip" | "xlsx"): Error {
  return hayatError(
    "broken-archive",
    "This {format} file is damaged or cut short. Download or save it again.",
    { format },
  );
}

export async function* gunzip(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let [packed, unpacked] = [0, 0];
  let sourceFault: unknown;

  async function* watched(): AsyncGenerator<Uint8Array> {
    try {
      yield* pieces;
    } catch (error) {
      sourceFault = error;
      await writer.abort(error);
    }
  }
  const feed = async (): Promise<void> => {
    for await (const piece of watched()) {
      for (let start = 0; start < piece.length; start += PIECE_BYTES) {
        const part = piece.slice(start, start + PIECE_BYTES);
        packed += part.length;
        await writer.write(part);
      }
    }
    await writer.close();
  };
  // Whatever stops the writing also fails the reading, which reports it.
  feed().catch(() => undefined);
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(() => {
        throw sourceFault ?? brokenArchive("gzip");
      });
      if (done) return;
      unpacked += value.length;
      checkPacking(packed, unpacked);
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
