import { execFileSync } from "node:child_process";

/** The items of a help page, each with its wrapped lines joined. */
function itemsOf(help: string): { term: string; description: string }[] {
  return [...help.replace(/\n {3,}/g, "  ").matchAll(/^ {2}(\S.*?)(?: {2,}(.*))?$/gm)].map(
    ([, term, description = ""]) => ({ term, description: description.replace(/ +/g, " ") }),
  );
}

/** The usage, and each flag with its choices and default, but without the words that describe it. */
export function flagsIn(help: string): string {
  const flags = itemsOf(help)
    .filter(({ term }) => term.startsWith("-"))
    .map(({ term, description }) =>
      [`  ${term}`, ...(description.match(/\((choices|default): [^)]*\)/g) ?? [])].join(" "),
    );
  return [/^Usage: (.*)/m.exec(help)?.[1], ...flags.sort()].join("\n");
}

/** Read from the built program's own help, so that it is what users see. */
export function commandReport(main: string): string {
  const help = (...command: string[]): string =>
    execFileSync(process.execPath, [main, ...command, "--help"], { encoding: "utf8" });
  const overview = help();
  const commands = itemsOf(overview)
    .flatMap(({ term }) => /^(?!help\b|hayat\b)[a-z][a-z-]*(?= [[<]|$)/.exec(term)?.[0] ?? [])
    .sort();
  return `${[overview, ...commands.map((name) => help(name))].map(flagsIn).join("\n\n")}\n`;
}
