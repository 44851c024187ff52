import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "vitepress";
import { type Files, linkFaults } from "./links.js";
import { DOCS, SITE } from "./places.js";
import { serveSite } from "./serve.js";
import { stagePages } from "./stage.js";

function builtFiles(): Files {
  return new Map(
    readdirSync(SITE, { recursive: true, encoding: "utf8" }).map((name) => [
      `/${name.replaceAll(sep, "/")}`,
      name.endsWith(".html") ? readFileSync(join(SITE, name), "utf8") : "",
    ]),
  );
}

const task = process.argv.slice(2).join(" ");
if (task !== "" && task !== "serve") {
  console.error("Usage: npm run docs [-- serve]");
  process.exit(2);
}

await stagePages();
await build(DOCS);
const faults = linkFaults(builtFiles());
if (faults.length > 0) {
  console.error(`${faults.join("\n")}\nDead links: ${faults.length}`);
  process.exit(1);
}
console.log(`The site is in ${SITE}, with no dead link.`);

if (task === "serve") (await serveSite(4174)).printUrls();
