// The last step of the build: runs as `hayat` does, then saves the bytecode that the run needed.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { bytecodeFile, compiledFiles, loadBundle } from "./load.js";

process.on("exit", () => {
  for (const [name, bytecode] of compiledFiles()) {
    const file = bytecodeFile(name);
    mkdirSync(dirname(file), { recursive: true });
    // V8 does not notice that a file of bytecode is cut short.
    writeFileSync(`${file}.tmp`, bytecode);
    renameSync(`${file}.tmp`, file);
  }
});
loadBundle("program.js");
