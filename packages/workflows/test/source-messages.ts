import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { repositoryRoot } from "../../../tooling/shared-folder.js";

/** Where the code stands among each function's arguments. The template follows it. */
const CODE_AT = { hayatError: 0, warning: 1 };

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** Every text that an expression can be, with `{}` for what is computed. */
function textsOf(node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  if (ts.isTemplateExpression(node))
    return [[node.head, ...node.templateSpans.map((s) => s.literal)].map((s) => s.text).join("{}")];
  const constants = [];
  if (ts.isIdentifier(node))
    walk(node.getSourceFile(), (other) => {
      if (
        ts.isVariableDeclaration(other) &&
        other.name.getText() === node.text &&
        other.initializer
      )
        constants.push(other.initializer);
    });
  return constants.length > 0 ? constants.flatMap(textsOf) : ["{}"];
}

/** The templates of all errors and warnings in the source, and what `invalidOption` says is expected. */
export function sourceMessages() {
  const folders = readdirSync(join(repositoryRoot, "packages")).map((name) => `packages/${name}`);
  const [messages, expectations] = [[], []];
  for (const folder of [...folders, "apps/cli"]) {
    const source = join(repositoryRoot, folder, "src");
    for (const name of readdirSync(source, { recursive: true })) {
      if (!name.endsWith(".ts") || name.startsWith("language")) continue;
      const text = readFileSync(join(source, name), "utf8");
      if (!/\b(hayatError|warning|invalidOption)\(/.test(text)) continue;
      const file = `${folder}/src/${name}`;
      walk(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), (node) => {
        if (!ts.isCallExpression(node)) return;
        const callee = node.expression.getText();
        if (callee === "invalidOption")
          expectations.push(...textsOf(node.arguments[2]).map((en) => ({ file, en })));
        if (!Object.hasOwn(CODE_AT, callee)) return;
        const [codes, templates] = node.arguments.slice(CODE_AT[callee]).slice(0, 2).map(textsOf);
        for (const code of codes) messages.push(...templates.map((en) => ({ file, code, en })));
      });
    }
  }
  return { messages, expectations };
}
