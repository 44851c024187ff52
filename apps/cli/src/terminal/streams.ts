// Standard output and error, written straight to their descriptors. Node's streams are slow to load,
// and the one for a file takes a short write, as on a nearly full disk, for a whole one.
import { fstatSync, writeSync } from "node:fs";

export const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [0, 1, 2] as const;

type Descriptor = typeof STANDARD_OUTPUT | typeof STANDARD_ERROR;

function streamOf(descriptor: Descriptor): NodeJS.WriteStream {
  return descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr;
}

export function isTerminal(descriptor: Descriptor): boolean {
  // Windows does not always report its console as a device.
  const mayBe = process.platform === "win32" || fstatSync(descriptor).isCharacterDevice();
  return mayBe && streamOf(descriptor).isTTY === true;
}

function write(descriptor: Descriptor, piece: string | Uint8Array): void {
  if (isTerminal(descriptor)) {
    streamOf(descriptor).write(piece);
    return;
  }
  const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      // The pipe is full, and was set not to block: wait a millisecond for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Throws the system's error if the pipe is closed or the disk is full. */
export function writeOutput(piece: string | Uint8Array): void {
  write(STANDARD_OUTPUT, piece);
}

export function writeMessage(text: string): void {
  try {
    write(STANDARD_ERROR, text);
  } catch {
    // The result can still be written when nobody listens to the warnings.
  }
}
