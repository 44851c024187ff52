import type { Command } from "commander";

export const ACTUARIAL_COMMANDS: readonly ((program: Command) => void)[] = [];
