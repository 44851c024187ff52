import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { foldersWith, ROOT } from "./places.js";

/** One place where an error or a warning is made. */
export interface Message {
  readonly code: string;
  /** `error`, or the severities that a warning can have. */
  readonly kinds: readonly string[];
  readonly template: string;
}

/** The texts that an expression can have, as far as its own file shows. */
function textsOf(node: ts.Node | undefined, constants: ReadonlyMap<string, ts.Node>): string[] {
  if (node === undefined) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isIdentifier(node)) return textsOf(constants.get(node.text), constants);
  if (!ts.isConditionalExpression(node)) return [];
  return [node.whenTrue, node.whenFalse].flatMap((branch) => textsOf(branch, constants));
}

function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}

/** Throws on a call whose code or message cannot be read, so that the list is never short. */
export function messagesIn(file: string, source: string): Message[] {
  const nodes = descendants(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  const constants = new Map(
    nodes
      .filter(ts.isVariableDeclaration)
      .flatMap(({ name, initializer }) => (initializer ? [[name.getText(), initializer]] : [])),
  ) as ReadonlyMap<string, ts.Node>;
  return nodes.filter(ts.isCallExpression).flatMap((call) => {
    const maker = call.expression.getText();
    if (maker !== "hayatError" && maker !== "warning") return [];
    const texts = call.arguments.map((argument) => textsOf(argument, constants));
    const [kinds, codes, templates] = maker === "warning" ? texts : [["error"], ...texts];
    // A call without a code only fills in a template, as the translations do.
    if (codes[0] === "") return [];
    if (codes.length !== 1 || templates.length === 0)
      throw new Error(`${file}: write the code and message of ${call.getText()} as plain strings.`);
    return templates.map((template) => ({
      code: codes[0],
      kinds: kinds.length > 0 ? kinds : ["varies"],
      template,
    }));
  });
}

/** Every error and warning of the packages and apps, sorted by code. */
export function allMessages(): Message[] {
  return foldersWith("src")
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder, "src"), { recursive: true, encoding: "utf8" })
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => join(folder, "src", name)),
    )
    .flatMap((file) => messagesIn(file, readFileSync(join(ROOT, file), "utf8")))
    .sort((a, b) => a.code.localeCompare(b.code, "en"));
}
