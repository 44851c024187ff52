import type { Command } from "commander";
import { addDecompose } from "./decompose.js";
import { addExperience } from "./experience.js";
import { addPrice } from "./price.js";

export const ACTUARIAL_COMMANDS: readonly ((program: Command) => void)[] = [
  addPrice,
  addExperience,
  addDecompose,
];
