import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "vitepress";
import { addApp } from "./app.js";
import { refreshPage } from "./fill.js";
import { type Files, linkFaults } from "./links.js";
import { DOCS, ROOT, readablePages, SITE } from "./places.js";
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

async function buildSite(): Promise<void> {
  await stagePages();
  await build(DOCS);
  await addApp();
  const faults = linkFaults(builtFiles());
  if (faults.length > 0) {
    console.error(`${faults.join("\n")}\nDead links: ${faults.length}`);
    process.exit(1);
  }
  console.log(`The site is in ${SITE}, with no dead link.`);
}

async function refresh(): Promise<void> {
  for (const file of readablePages()) {
    const page = readFileSync(join(ROOT, file), "utf8");
    const refreshed = await refreshPage(page);
    if (refreshed === page) continue;
    writeFileSync(join(ROOT, file), refreshed);
    console.log(`Refreshed ${file}. Check the words around it, and run npm run format.`);
  }
}

const task = process.argv.slice(2).join(" ");
if (task === "refresh") await refresh();
else if (task === "" || task === "serve") await buildSite();
else {
  console.error("Usage: npm run docs [-- serve | refresh]");
  process.exit(2);
}
if (task === "serve") (await serveSite(4174)).printUrls();
