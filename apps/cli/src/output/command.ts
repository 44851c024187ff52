/** Quoted as a POSIX shell needs it. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The command that is running. The number of threads is left out, since it changes no result. */
export function commandText(words: readonly string[] = process.argv.slice(2)): string {
  const kept = words.filter(
    (word, i) => !/^--threads(=|$)/.test(word) && words[i - 1] !== "--threads",
  );
  return ["hayat", ...kept.map(quoted)].join(" ");
}
