import { expect, test } from "vitest";
import { hayat } from "./helpers.js";

test.each([
  ["forecast --horizon 301", "at most 300"],
  ["backtest --horizon 1e9", "at most 300"],
  ["forecast --bootstrap 20001", "at most 20000"],
  ["table --single --to 151", "at most 150"],
  ["census --single --to 1e9", "at most 150"],
])("%s is refused before any file is read", (words, limit) => {
  const { status, stderr } = hayat(`${words} no-such-file.csv`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(limit)]);
});
