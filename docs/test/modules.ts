import { join } from "node:path";
import ts from "typescript";
import { DOCS } from "../site/places.js";

/** `expression; // 64.8` and `expression; // "text"` claim a value: a number, to the digits shown. */
function claimAfter(statement, code) {
  const comment = /^ *\/\/ (.*)/.exec(code.slice(statement.end))?.[1] ?? "";
  return /^(?:[-−]?\d+(?:,\d{3})*(?:\.\d+)?|"[^"]*"|\[[-\d., ]+\])(?=$|[,:]? )/.exec(comment)?.[0];
}

const CHECKER = `
function claimed(value, claim) {
  if (claim.startsWith("[")) {
    const parts = claim.slice(1, -1).split(", ");
    if (value.length === parts.length) return parts.forEach((part, i) => claimed(value[i], part));
  } else if (claim.startsWith('"')) {
    if (value === JSON.parse(claim)) return;
  } else {
    const number = Number(claim.replace("−", "-").replaceAll(",", ""));
    const halfUnit = 0.5 * 10 ** -(claim.split(".")[1]?.length ?? 0);
    if (typeof value === "number" && Math.abs(value - number) <= halfUnit) return;
  }
  throw new Error("The sample says " + claim + ", but the value is " + JSON.stringify(value));
}`;

/** A TypeScript sample as JavaScript that throws where a value differs from its comment. */
export function runnable(code) {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const statements = [];
  const collect = (node) => {
    if (ts.isExpressionStatement(node) && claimAfter(node, code)) statements.push(node);
    else node.forEachChild(collect);
  };
  collect(source);
  const checked = statements.reduceRight((text, statement) => {
    const call = `claimed(${statement.expression.getText()}, ${JSON.stringify(claimAfter(statement, code))});`;
    return text.slice(0, statement.getStart()) + call + text.slice(statement.end);
  }, code);
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 };
  return ts.transpileModule(checked + CHECKER, { compilerOptions }).outputText;
}

/** The type errors of each sample, as a module of its own under the project's strict settings. */
export function typeErrors(samples) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(DOCS, "tsconfig.json"),
    { noUnusedLocals: false, moduleDetection: ts.ModuleDetectionKind.Force },
    ts.sys,
  );
  const names = samples.map((_, i) => join(DOCS, `sample-${i}.ts`).replaceAll("\\", "/"));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => samples[names.indexOf(name)] ?? ts.sys.readFile(name);
  const program = ts.createProgram(names, options, host);
  return names.map((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  });
}
