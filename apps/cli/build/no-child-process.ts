// Stands in for node:child_process, which is slow to load. Commander needs it only for subcommands
// that are other programs, and Hayat has none.
export {};
