import { keyOf } from "../questions.js";

/**
 * Keeps the last result only, since one may fill much of the memory. A failure is not kept: it may
 * have been a cancellation.
 */
export function rememberLast<T>(): (of: unknown, make: () => Promise<T>) => Promise<T> {
  let last: { readonly key: string; readonly value: T } | null = null;
  return async (of, make) => {
    const key = keyOf(of);
    if (last?.key === key) return last.value;
    last = null;
    const value = await make();
    last = { key, value };
    return value;
  };
}
